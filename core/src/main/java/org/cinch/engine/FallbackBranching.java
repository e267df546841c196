package org.cinch.engine;

import org.cinch.effort.Meter;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Splits some domain when a solution is infeasible and nobody knows better, so that any check can be decided. */
record FallbackBranching(Domain domain, Brancher brancher, Meter meter) {
    /** Beyond this, doubles can hardly tell neighbouring integers apart. */
    private static final double LARGEST_SPLIT = 1e15;

    /** The kinds of variable, in the order in which they are used up. */
    enum Kind {
        BOUNDED_INTEGER,
        UNBOUNDED_INTEGER,
        CONTINUOUS
    }

    /** Lists the variables of a kind that can be split, and returns whether there are any. */
    boolean collect(IntArrayList variables, Kind kind) {
        brancher.clearCandidates(false);
        int widest = -1;
        for (int position = 0; position < variables.size(); position++) {
            int variable = variables.get(position);
            if (kindOf(variable) != kind || isNarrow(variable) || Math.abs(middle(variable)) > LARGEST_SPLIT) {
                continue;
            }
            if (kind != Kind.CONTINUOUS) {
                brancher.offer(variable, Math.floor(middle(variable)) + 0.5);
            } else if (widest < 0 || width(variable) > width(widest)) {
                widest = variable;
            }
        }
        if (widest >= 0) {
            brancher.offer(widest, middle(widest));
        }
        meter.charge(variables.size());
        return brancher.count() > 0;
    }

    /** Whether each of the variables is down to one value, as far as doubles can tell. */
    boolean areAllNarrow(IntArrayList variables) {
        return variables.allSatisfy(this::isNarrow);
    }

    private Kind kindOf(int variable) {
        if (!domain.isInteger(variable)) {
            return Kind.CONTINUOUS;
        }
        return Double.isFinite(width(variable)) ? Kind.BOUNDED_INTEGER : Kind.UNBOUNDED_INTEGER;
    }

    private boolean isNarrow(int variable) {
        double scale = Math.max(1, Math.min(Math.abs(domain.lower(variable)), Math.abs(domain.upper(variable))));
        return domain.isInteger(variable)
                ? domain.isFixed(variable)
                : Double.isFinite(width(variable)) && width(variable) <= Tolerances.EPSILON * scale;
    }

    private double width(int variable) {
        return domain.upper(variable) - domain.lower(variable);
    }

    /** The midpoint; a domain that is infinite is cut into pieces of doubling width. */
    private double middle(int variable) {
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        if (Double.isFinite(lower)) {
            return Double.isFinite(upper) ? lower + 0.5 * (upper - lower) : lower + Math.max(1, Math.abs(lower));
        }
        return Double.isFinite(upper) ? upper - Math.max(1, Math.abs(upper)) : 0;
    }
}
