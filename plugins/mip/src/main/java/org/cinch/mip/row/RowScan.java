package org.cinch.mip.row;

import org.cinch.numerics.Row;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Propagates one side of one row from a freshly summed activity, so that no deduction rests on a running total that may
 * have drifted. Afterwards it tells how much slack there is, and how little it would take to deduce more.
 */
public final class RowScan {
    /** The share of a row's terms that their sum may have lost. */
    public static final double ROUNDING_NOISE = 1e-13;

    /** The share of a row's terms by which a point may miss it although it is feasible in the numbers as meant. */
    public static final double DATA_NOISE = 1e-15;

    private final Domain domain;
    private final Effort effort;
    private final Steps steps;
    private final double feasibility;
    private double tolerance;
    /** What rounding may have taken from the slack; a continuous bound is moved outwards by what that amounts to. */
    private double error;

    /** The side whose error is still an estimate. Most scans move no continuous bound, and need no more. */
    private @Nullable Row unchecked;

    private Side uncheckedSide = Side.UPPER;
    private double slack;
    private int infiniteCount;
    private double threshold;

    public RowScan(Search search) {
        this(search, Steps.WORTHWHILE);
    }

    public RowScan(Search search, Steps steps) {
        this.steps = steps;
        domain = search.domain();
        effort = search.effort();
        feasibility = search.tolerances().feasibility();
    }

    /** Tightens every bound that the side implies, or fails the domain. */
    public void propagate(Row row, Side side, Reason reason, int tag) {
        double sign = -side.sign();
        double remaining = side == Side.UPPER ? row.upper() : -row.lower();
        double magnitude = 0;
        int infinite = 0;
        int lastInfinite = -1;
        for (int position = 0; position < row.size(); position++) {
            double coefficient = sign * row.coefficient(position);
            int variable = row.column(position);
            double least = coefficient * (coefficient > 0 ? domain.lower(variable) : domain.upper(variable));
            if (least == Double.NEGATIVE_INFINITY) {
                infinite++;
                lastInfinite = position;
            } else {
                remaining -= least;
                magnitude += Math.abs(least);
            }
        }
        effort.charge(3L * row.size());
        slack = remaining;
        infiniteCount = infinite;
        threshold = Double.POSITIVE_INFINITY;
        error = row.roundingError() + DATA_NOISE * magnitude;
        unchecked = row;
        uncheckedSide = side;
        tolerance = feasibility + row.roundingError() + ROUNDING_NOISE * magnitude;
        if (infinite == 1) {
            double coefficient = sign * row.coefficient(lastInfinite);
            limit(row.column(lastInfinite), coefficient, 0, remaining, reason, tag);
        } else if (infinite == 0 && remaining < -tolerance) {
            domain.fail(reason, tag);
        } else if (infinite == 0) {
            tightenAll(row, sign, Math.max(remaining, 0), reason, tag);
        }
    }

    /** The side less the least activity of the terms for which that is finite. */
    public double slack() {
        return slack;
    }

    /** The number of terms with no least activity. */
    public int infiniteCount() {
        return infiniteCount;
    }

    /** Nothing more can be deduced while the slack is at least this. */
    public double threshold() {
        return threshold;
    }

    /**
     * Lets a term grow by no more than a slack that the caller knows, and returns the slack below which that is worth
     * doing again.
     */
    public double limitTerm(int variable, double coefficient, double room, Reason reason, int tag) {
        error = 0;
        unchecked = null;
        tolerance = feasibility;
        return shrink(variable, coefficient, room, reason, tag);
    }

    private double shrink(int variable, double coefficient, double room, Reason reason, int tag) {
        Side least = Side.minimizing(coefficient);
        limit(variable, coefficient, domain.bound(variable, least), room, reason, tag);
        double range = domain.upper(variable) - domain.lower(variable);
        return Math.abs(coefficient) * (range - steps.least(domain, variable, least.opposite()));
    }

    private void tightenAll(Row row, double sign, double room, Reason reason, int tag) {
        double largest = 0;
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            double coefficient = sign * row.coefficient(position);
            double span = Math.abs(coefficient) * (domain.upper(variable) - domain.lower(variable));
            if (span > room) {
                span = shrink(variable, coefficient, room, reason, tag);
            }
            largest = span > largest ? span : largest;
        }
        threshold = largest;
    }

    /** Whole numbers of moderate size are summed exactly. */
    private double error() {
        Row row = unchecked;
        unchecked = null;
        if (row != null && error < feasibility && slack == Math.rint(slack) && hasWholeTerms(row, uncheckedSide)) {
            error = row.roundingError();
        }
        return error;
    }

    private boolean hasWholeTerms(Row row, Side side) {
        for (int position = 0; position < row.size(); position++) {
            double coefficient = -side.sign() * row.coefficient(position);
            double least = coefficient * domain.bound(row.column(position), Side.minimizing(coefficient));
            if (least != Math.rint(least)) {
                return false;
            }
        }
        return true;
    }

    /** Lets a term grow by at most some room from a value of its variable. An integer step may use the tolerance. */
    private void limit(int variable, double coefficient, double from, double room, Reason reason, int tag) {
        Side side = Side.minimizing(coefficient).opposite();
        double bound = from + room / coefficient;
        if (domain.isInteger(variable)) {
            double reach = from + (room + tolerance) / coefficient;
            bound = side == Side.UPPER ? Math.floor(reach) : Math.ceil(reach);
        } else if (side.sign() * (bound - domain.bound(variable, side)) > steps.least(domain, variable, side)) {
            bound = from + (room + error()) / coefficient;
        } else {
            return; // Most steps are too small even before the error is allowed for, which takes a pass over the row.
        }
        steps.tighten(domain, variable, side, bound, reason, tag);
    }
}
