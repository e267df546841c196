package org.cinch.mip.cut.rounding;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.numerics.CompensatedSum;
import org.cinch.state.Side;

/** The knapsack that a {@link BoundSubstitution} fills, with the variable and the bound behind each item. */
final class KnapsackRelaxation implements MixedKnapsack {
    private final SeparationLp lp;

    // Of the LP's dimension. They are no lists, since roundings read them in their inner loops.
    private int[] variables = {};
    private double[] weights = {};
    private double[] values = {};

    /** The bound that each item is measured from. */
    private Side[] sides = {};

    private int size;
    private final CompensatedSum capacity = new CompensatedSum();
    private int insideCount;
    private double error;
    private boolean hasContinuous;
    private double continuousValue;
    private double continuousSquares;

    KnapsackRelaxation(SeparationLp lp) {
        this.lp = lp;
    }

    void clear() {
        if (variables.length < lp.size()) {
            variables = new int[lp.size() + lp.rowCount()];
            weights = new double[variables.length];
            values = new double[variables.length];
            sides = new Side[variables.length];
        }
        size = 0;
        insideCount = 0;
        capacity.reset(0);
        error = 0;
        continuousValue = 0;
        continuousSquares = 0;
        hasContinuous = false;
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

    void addContinuous(double weight, double value) {
        continuousValue += weight * value;
        continuousSquares += value > SeparationLp.TIGHT ? weight * weight : 0;
        hasContinuous = true;
    }

    /** Adds {@code coefficient * variable} as an item that is measured from a finite bound. */
    void addItem(int variable, double coefficient, Side side) {
        double value = lp.distance(variable, side);
        int item = size++;
        if (Math.abs(value) > SeparationLp.TIGHT) {
            set(item, variables[insideCount], sides[insideCount], weights[insideCount], values[insideCount]);
            item = insideCount++;
        }
        set(item, variable, side, side.sign() * coefficient, value);
        addConstant(coefficient * lp.bound(variable, side));
    }

    private void set(int item, int variable, Side side, double weight, double value) {
        variables[item] = variable;
        sides[item] = side;
        weights[item] = weight;
        values[item] = value;
    }

    /** Adds a multiple of an item to a cut, in terms of the item's variable. */
    void addTo(CutBuilder cut, int item, double coefficient) {
        int variable = variables[item];
        Side side = sides[item];
        cut.add(variable, side.sign() * coefficient, lp.bound(variable, side));
    }

    @Override
    public void complement(int item) {
        double range = range(item);
        if (Double.isInfinite(range)) {
            throw new IllegalArgumentException("item " + item + " has an infinite range, and can't be complemented");
        }
        addConstant(weight(item) * range);
        set(item, variables[item], sides[item].opposite(), -weight(item), range - value(item));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int insideCount() {
        return insideCount;
    }

    @Override
    public double weight(int item) {
        return weights[item];
    }

    @Override
    public double value(int item) {
        return values[item];
    }

    @Override
    public double range(int item) {
        return lp.upper(variables[item]) - lp.lower(variables[item]);
    }

    @Override
    public double capacity() {
        return capacity.value() + error;
    }

    @Override
    public double uncertainty() {
        return lp.uncertainty(error);
    }

    @Override
    public boolean hasContinuous() {
        return hasContinuous;
    }

    @Override
    public double continuousValue() {
        return continuousValue;
    }

    @Override
    public double continuousSquares() {
        return continuousSquares;
    }
}
