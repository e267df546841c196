package org.cinch.mip.cut.rounding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.numerics.CompensatedSum;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The knapsack that a {@link BoundSubstitution} fills, with the variable and the bound behind each item. */
final class KnapsackRelaxation implements MixedKnapsack {
    private final SeparationLp lp;
    private final IntArrayList variables = new IntArrayList();
    /** The bound that each item is measured from. */
    private final List<Side> sides = new ArrayList<>();

    private final DoubleArrayList weights = new DoubleArrayList();
    private final DoubleArrayList values = new DoubleArrayList();
    private final CompensatedSum capacity = new CompensatedSum();
    private int insideCount;
    private double error;
    private double continuousValue;
    private double continuousSquares;

    KnapsackRelaxation(SeparationLp lp) {
        this.lp = lp;
    }

    void clear() {
        variables.clear();
        sides.clear();
        weights.clear();
        values.clear();
        insideCount = 0;
        capacity.reset(0);
        error = 0;
        continuousValue = 0;
        continuousSquares = 0;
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
        continuousSquares += weight * weight;
    }

    /** Adds {@code coefficient * variable} as an item that is measured from a finite bound. */
    void addItem(int variable, double coefficient, Side side) {
        double value = lp.distance(variable, side);
        variables.add(variable);
        sides.add(side);
        weights.add(side.sign() * coefficient);
        values.add(value);
        if (Math.abs(value) > SeparationLp.TIGHT) {
            swap(insideCount++, size() - 1);
        }
        addConstant(coefficient * lp.bound(variable, side));
    }

    private void swap(int first, int second) {
        variables.swap(first, second);
        Collections.swap(sides, first, second);
        weights.swap(first, second);
        values.swap(first, second);
    }

    /** Adds a multiple of an item to a cut, in terms of the item's variable. */
    void addTo(CutBuilder cut, int item, double coefficient) {
        int variable = variables.get(item);
        Side side = sides.get(item);
        cut.add(variable, side.sign() * coefficient, lp.bound(variable, side));
    }

    @Override
    public void complement(int item) {
        double range = range(item);
        if (Double.isInfinite(range)) {
            throw new IllegalArgumentException("item " + item + " has an infinite range, and can't be complemented");
        }
        addConstant(weight(item) * range);
        weights.set(item, -weight(item));
        values.set(item, range - value(item));
        sides.set(item, sides.get(item).opposite());
    }

    @Override
    public int size() {
        return variables.size();
    }

    @Override
    public int insideCount() {
        return insideCount;
    }

    @Override
    public double weight(int item) {
        return weights.get(item);
    }

    @Override
    public double value(int item) {
        return values.get(item);
    }

    @Override
    public double range(int item) {
        return lp.upper(variables.get(item)) - lp.lower(variables.get(item));
    }

    @Override
    public double capacity() {
        return capacity.value() + error;
    }

    @Override
    public double uncertainty() {
        return 10 * lp.search().tolerances().feasibility() + 1e4 * error;
    }

    @Override
    public boolean hasContinuous() {
        return continuousSquares > 0;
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
