package org.cinch.cp.resource;

import org.cinch.cp.schedule.Amount;
import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * An {@link Amount} by its column.
 *
 * @param column the column, or {@link #NONE} for a constant
 * @param constant what is added to it
 */
public record Quantity(int column, double constant) {
    static final int NONE = -1;

    public static Quantity of(Amount amount, Problem problem) {
        return new Quantity(
                amount.variable() == null ? NONE : problem.column(amount.variable()), (double) amount.constant());
    }

    public boolean isVariable() {
        return column != NONE;
    }

    public double lower(Problem problem) {
        return column == NONE ? constant : problem.lower(column) + constant;
    }

    public double upper(Problem problem) {
        return column == NONE ? constant : problem.upper(column) + constant;
    }

    public double lower(Domain domain) {
        return column == NONE ? constant : domain.lower(column) + constant;
    }

    double upper(Domain domain) {
        return column == NONE ? constant : domain.upper(column) + constant;
    }

    double lower(Explanation explanation) {
        return column == NONE ? constant : explanation.bound(column, Side.LOWER) + constant;
    }

    double globalLower(Domain domain) {
        return column == NONE ? constant : domain.globalLower(column) + constant;
    }

    double globalUpper(Domain domain) {
        return column == NONE ? constant : domain.globalUpper(column) + constant;
    }

    /** Moves a bound. A constant that lies beyond it fails the domain. */
    void tighten(Side side, double value, Domain domain, Reason reason, int tag) {
        if (column != NONE) {
            domain.tighten(column, side, value - constant, reason, tag);
        } else if (side.sign() * (value - constant) > 0) {
            domain.fail(reason, tag);
        }
    }

    /** The bound to explain, after {@link #tighten}. */
    double deduced(Side side, Explanation explanation) {
        return constant + (column == NONE ? side.sign() : explanation.value());
    }

    void addAtLeast(double value, Explanation explanation) {
        if (column != NONE) {
            explanation.add(column, Side.LOWER, value - constant);
        }
    }

    /** Adds a bound as it was to the premises, and returns it. */
    double add(Side side, Explanation explanation) {
        if (column == NONE) {
            return constant;
        }
        double bound = explanation.bound(column, side);
        explanation.add(column, side, bound);
        return bound + constant;
    }
}
