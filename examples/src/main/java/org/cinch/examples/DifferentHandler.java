package org.cinch.examples;

import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;

/** Enforces {@link Different} by branching on the two orders that the variables can have. */
public record DifferentHandler(Search search, List<int[]> pairs) implements ConstraintHandler {
    @Override
    public boolean adopt(Constraint constraint) {
        return constraint instanceof Different && pairs.add(search.problem().columns(constraint));
    }

    @Override
    public boolean check(double[] values) {
        return pairs.stream().allMatch(pair -> Math.abs(values[pair[0]] - values[pair[1]]) > 0.5);
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        for (int[] pair : pairs) {
            if (Math.abs(candidate.values()[pair[0]] - candidate.values()[pair[1]]) < 0.5) {
                candidate.addChild().add(Row.of(1, pair, new double[] {1, -1}, Double.POSITIVE_INFINITY));
                candidate.addChild().add(Row.of(1, pair, new double[] {-1, 1}, Double.POSITIVE_INFINITY));
                return Enforcement.BRANCHED;
            }
        }
        return Enforcement.FEASIBLE;
    }
}
