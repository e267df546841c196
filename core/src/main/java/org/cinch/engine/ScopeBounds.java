package org.cinch.engine;

import org.cinch.model.Bounds;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;
import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/** The domain as a {@link Constraint} sees it: by variable, with the reason for its deductions filled in. */
final class ScopeBounds implements Bounds {
    private final Problem problem;
    private final Domain domain;
    private final Reason reason;
    private int tag;

    ScopeBounds(Problem problem, Domain domain, Reason reason) {
        this.problem = problem;
        this.domain = domain;
        this.reason = reason;
    }

    /** Lets a constraint propagate and, once all of its variables are fixed, checks it. */
    void propagate(Constraint constraint, int[] scope, int constraintTag) {
        tag = constraintTag;
        constraint.propagate(this);
        for (int variable : scope) {
            if (!domain.isFixed(variable)) {
                return;
            }
        }
        if (!domain.isFailed() && !constraint.isSatisfied(this::lower)) {
            fail();
        }
    }

    @Override
    public double lower(Variable variable) {
        return domain.lower(problem.column(variable));
    }

    @Override
    public double upper(Variable variable) {
        return domain.upper(problem.column(variable));
    }

    @Override
    public void tightenLower(Variable variable, double value) {
        domain.tighten(problem.column(variable), Side.LOWER, value, reason, tag);
    }

    @Override
    public void tightenUpper(Variable variable, double value) {
        domain.tighten(problem.column(variable), Side.UPPER, value, reason, tag);
    }

    @Override
    public void fail() {
        domain.fail(reason, tag);
    }
}
