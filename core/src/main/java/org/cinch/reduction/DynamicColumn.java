package org.cinch.reduction;

import org.cinch.postsolve.Interval;
import org.cinch.presolve.MatrixColumn;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A column. Its bounds are part of the rows' activities, so only the {@link DynamicMatrix} changes them. */
final class DynamicColumn extends DynamicLine implements MatrixColumn {
    double lower;
    double upper;
    double cost;
    boolean integer;
    int priority;

    /** The most by which rounding may have put a bound too far in; the rows' errors allow for that. */
    double displacement;

    /** The implications from before this many were recorded speak of an earlier meaning of the column. */
    int firstImplication;

    /** What has taken this column's place, if that is an integer whose steps are the same. */
    @Nullable
    Alias alias;

    private int constraintLocksDown;
    private int constraintLocksUp;

    DynamicColumn(Problem problem, int index, int capacity, Locks ofConstraints) {
        super(index, capacity);
        lower = problem.lower(index);
        upper = problem.upper(index);
        cost = problem.cost(index);
        integer = problem.isInteger(index);
        priority = problem.branchingPriority(index);
        constraintLocksDown = ofConstraints.down(index);
        constraintLocksUp = ofConstraints.up(index);
    }

    @Override
    public DynamicRow row(int position) {
        return (DynamicRow) crossing(position);
    }

    @Override
    public int positionInRow(int position) {
        return twin(position);
    }

    @Override
    public double bound(Side side) {
        return side == Side.LOWER ? lower : upper;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public boolean isInteger() {
        return integer;
    }

    @Override
    public boolean isBinary() {
        return integer && lower == 0 && upper == 1;
    }

    @Override
    public boolean isPinned() {
        return constraintLocksDown + constraintLocksUp > 0;
    }

    @Override
    public int locks(Side towards) {
        int locks = towards == Side.LOWER ? constraintLocksDown : constraintLocksUp;
        Side away = towards.opposite();
        for (int position = 0; position < size(); position++) {
            locks += row(position).has(coefficient(position) > 0 ? towards : away) ? 1 : 0;
        }
        return locks;
    }

    /** Treats it as a variable of a constraint of which nothing is known. */
    void pin() {
        constraintLocksDown++;
        constraintLocksUp++;
    }

    /** A removed integer equals {@code offset + sign * column}. */
    record Alias(DynamicColumn column, double sign, double offset) {}

    Interval domain() {
        return new Interval(lower, upper, integer);
    }
}
