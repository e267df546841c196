package org.cinch.mip.cut.rounding;

import org.cinch.mip.cut.lp.CutDraft;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.numerics.CompensatedSum;
import org.cinch.state.Side;

/**
 * {@code sum(weight * item) - overflow <= capacity}, where each item is an integer from 0 to its range, and the
 * overflow is continuous and non-negative. An item is a variable's distance from one of its bounds.
 */
public final class MixedKnapsack {
    private final Snapshot lp;
    private int[] variables = {};
    private boolean[] fromUpper = {};
    private double[] weights = {};
    private double[] values = {};
    private int size;
    private int insideCount;
    private final CompensatedSum capacity = new CompensatedSum();
    private double error;
    private double overflow;
    private double overflowSquares;

    MixedKnapsack(Snapshot lp) {
        this.lp = lp;
    }

    void clear(int mostItems) {
        if (variables.length < mostItems) {
            variables = new int[2 * mostItems];
            fromUpper = new boolean[variables.length];
            weights = new double[variables.length];
            values = new double[variables.length];
        }
        size = 0;
        insideCount = 0;
        capacity.reset(0);
        error = 0;
        overflow = 0;
        overflowSquares = 0;
    }

    /** Adds a constant to the left-hand side. */
    void addConstant(double constant) {
        capacity.add(-constant);
        error += LinearForm.ERROR * Math.abs(constant);
    }

    /** Raises the capacity by a bound on a rounding error, which a cut might otherwise magnify. */
    void allowFor(double roundingError) {
        error += roundingError;
    }

    void addOverflow(double weight, double value) {
        overflow += weight * value;
        overflowSquares += weight * weight;
    }

    /** Adds {@code coefficient * variable} as an item that is measured from a finite bound. */
    void addItem(int variable, double coefficient, Side side) {
        double value = lp.distance(variable, side);
        int item = size++;
        if (Math.abs(value) > Snapshot.TIGHT) {
            move(insideCount, item);
            item = insideCount++;
        }
        variables[item] = variable;
        fromUpper[item] = side == Side.UPPER;
        weights[item] = side.sign() * coefficient;
        values[item] = value;
        addConstant(coefficient * lp.bound(variable, side));
    }

    private void move(int from, int to) {
        variables[to] = variables[from];
        fromUpper[to] = fromUpper[from];
        weights[to] = weights[from];
        values[to] = values[from];
    }

    /** Measures an item of finite range from its other bound. */
    void complement(int item) {
        addConstant(weights[item] * range(item));
        weights[item] = -weights[item];
        values[item] = range(item) - values[item];
        fromUpper[item] = !fromUpper[item];
    }

    /** Adds a multiple of an item to a cut, in terms of the item's variable. */
    void addTo(CutDraft draft, int item, double coefficient) {
        int variable = variables[item];
        if (fromUpper[item]) {
            draft.add(variable, -coefficient, lp.upper(variable));
        } else {
            draft.add(variable, coefficient, lp.lower(variable));
        }
    }

    public int size() {
        return size;
    }

    /** The items below this number are away from their bounds; all others have the value 0. */
    public int insideCount() {
        return insideCount;
    }

    public double weight(int item) {
        return weights[item];
    }

    public double value(int item) {
        return values[item];
    }

    public double range(int item) {
        return lp.upper(variables[item]) - lp.lower(variables[item]);
    }

    public double capacity() {
        return capacity.value() + error;
    }

    /** An excess over the capacity that is at most this may be due to tolerances and rounding errors. */
    public double uncertainty() {
        return 10 * lp.search().tolerances().feasibility() + 1e4 * error;
    }

    public boolean hasOverflow() {
        return overflowSquares > 0;
    }

    /** The overflow's value. */
    double overflow() {
        return overflow;
    }

    /** The squared norm of the terms that make up the overflow. */
    double overflowSquares() {
        return overflowSquares;
    }
}
