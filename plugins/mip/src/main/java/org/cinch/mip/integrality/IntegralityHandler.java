package org.cinch.mip.integrality;

import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;
import org.cinch.state.Domain;

/** Enforces integrality through the branching rules. Handlers of lower priority see only integral solutions. */
public final class IntegralityHandler implements ConstraintHandler {
    private final Domain domain;
    private final Tolerances tolerances;

    public IntegralityHandler(Search search) {
        domain = search.domain();
        tolerances = search.tolerances();
    }

    @Override
    public boolean check(double[] values) {
        for (int variable = 0; variable < domain.size(); variable++) {
            if (domain.isInteger(variable) && !tolerances.isIntegral(values[variable])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        return candidate.branchOnFractional();
    }
}
