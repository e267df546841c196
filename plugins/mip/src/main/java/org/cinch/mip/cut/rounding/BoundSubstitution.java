package org.cinch.mip.cut.rounding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Relaxes a sum of rows to a {@link MixedKnapsack} by measuring each variable from a simple or variable bound, and
 * takes cuts back to the columns (Marchand and Wolsey 2001). A continuous distance of positive weight is dropped; those
 * of negative weight make up the continuous part.
 */
final class BoundSubstitution {
    private final SeparationLp lp;
    private final VariableBounds variableBounds;
    private final boolean allowsContinuous;
    private final KnapsackRelaxation knapsack;
    private final LinearForm integers;

    /** The terms of the continuous part: a variable, its coefficient, and the bound that it is measured from. */
    private final IntArrayList variables = new IntArrayList();

    private final DoubleArrayList coefficients = new DoubleArrayList();
    private final List<Side> sides = new ArrayList<>();
    private final BitSet usesVariableBound = new BitSet();

    /**
     * Measures each continuous variable from its nearest bound or, if no continuous part is allowed, from the bound
     * that lets it be dropped.
     */
    BoundSubstitution(SeparationLp lp, VariableBounds variableBounds, boolean allowsContinuous) {
        this.lp = lp;
        this.variableBounds = variableBounds;
        this.allowsContinuous = allowsContinuous;
        knapsack = new KnapsackRelaxation(lp);
        integers = new LinearForm(lp);
    }

    MixedKnapsack knapsack() {
        return knapsack;
    }

    /** Relaxes {@code sign * form <= 0}. Returns whether that has worked, and left something fractional to cut off. */
    boolean load(LinearForm form, double sign) {
        clear();
        lp.charge(4L * form.size());
        for (int position = 0; position < form.size(); position++) {
            int variable = form.variable(position);
            double coefficient = sign * form.coefficient(variable);
            knapsack.allowFor(form.error(variable));
            if (form.isNoise(variable)) {
                knapsack.addConstant(form.leastNoise(variable, sign));
            } else if (lp.isFixed(variable)) {
                knapsack.addConstant(coefficient * lp.lower(variable));
            } else if (lp.isInteger(variable) && !restsOnVariableBound(variable)) {
                integers.add(variable, coefficient);
            } else if (!substitute(variable, coefficient)) {
                return false;
            }
        }
        return hasFractional() && addItems();
    }

    /** Writes a cut for the knapsack in the columns. */
    void undo(IntToDoubleFunction itemCoefficients, double continuousFactor, double rightHandSide, CutBuilder cut) {
        cut.begin(rightHandSide);
        for (int item = 0; item < knapsack.size(); item++) {
            knapsack.addTo(cut, item, itemCoefficients.applyAsDouble(item));
        }
        for (int term = 0; term < variables.size(); term++) {
            int variable = variables.get(term);
            Side side = sides.get(term);
            double coefficient = continuousFactor * coefficients.get(term);
            if (usesVariableBound.get(term)) {
                cut.add(variable, coefficient, variableBounds.constant(variable, side));
                double slope = variableBounds.slope(variable, side);
                cut.add(variableBounds.controller(variable, side), -coefficient * slope, 0);
            } else {
                cut.add(variable, coefficient, lp.bound(variable, side));
            }
        }
        lp.charge(2L * (knapsack.size() + variables.size()));
        cut.finish();
    }

    private void clear() {
        variables.clear();
        coefficients.clear();
        sides.clear();
        integers.clear();
        knapsack.clear();
    }

    /** Such an integer is in effect a flow, and is better treated as continuous. */
    private boolean restsOnVariableBound(int variable) {
        if (lp.isBinary(variable)) {
            return false;
        }
        double distance =
                Math.min(variableBounds.distance(variable, Side.LOWER), variableBounds.distance(variable, Side.UPPER));
        return distance <= SeparationLp.TIGHT;
    }

    private boolean substitute(int variable, double coefficient) {
        Side dropping = Side.minimizing(coefficient);
        boolean stays = allowsContinuous
                && nearest(variable, dropping.opposite()) < nearest(variable, dropping) - SeparationLp.TIGHT;
        Side side = stays ? dropping.opposite() : dropping;
        double simpleDistance = lp.distance(variable, side);
        double variableDistance = variableBounds.distance(variable, side);
        // On a tie, a variable bound strengthens a term that is dropped, and weakens one that stays.
        boolean variableBound = variableDistance < simpleDistance + (stays ? -SeparationLp.TIGHT : SeparationLp.TIGHT);
        if (variableBound) {
            knapsack.addConstant(coefficient * variableBounds.constant(variable, side));
            integers.add(variableBounds.controller(variable, side), coefficient * variableBounds.slope(variable, side));
        } else if (Double.isFinite(simpleDistance)) {
            knapsack.addConstant(coefficient * lp.bound(variable, side));
        } else {
            return false;
        }
        if (stays) {
            knapsack.addContinuous(Math.abs(coefficient), variableBound ? variableDistance : simpleDistance);
            usesVariableBound.set(variables.size(), variableBound);
            variables.add(variable);
            coefficients.add(coefficient);
            sides.add(side);
        }
        return true;
    }

    private double nearest(int variable, Side side) {
        return Math.min(lp.distance(variable, side), variableBounds.distance(variable, side));
    }

    private boolean hasFractional() {
        for (int position = 0; position < integers.size(); position++) {
            if (lp.isFractional(integers.variable(position))) {
                return true;
            }
        }
        return false;
    }

    private boolean addItems() {
        lp.charge(3L * integers.size());
        for (int position = 0; position < integers.size(); position++) {
            int variable = integers.variable(position);
            knapsack.allowFor(integers.error(variable));
            if (integers.isNoise(variable)) {
                knapsack.addConstant(integers.leastNoise(variable, 1));
            } else if (Double.isFinite(lp.distance(variable))) {
                knapsack.addItem(variable, integers.coefficient(variable), lp.nearerSide(variable));
            } else {
                return false;
            }
        }
        return true;
    }
}
