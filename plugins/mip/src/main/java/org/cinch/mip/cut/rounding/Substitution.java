package org.cinch.mip.cut.rounding;

import org.cinch.mip.cut.lp.CutDraft;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.state.Side;

/**
 * Relaxes a sum of rows to a {@link MixedKnapsack} by measuring each variable from a simple or variable bound, and
 * takes cuts back to the columns (Marchand and Wolsey 2001). A continuous distance of positive weight is dropped; those
 * of negative weight make up the overflow.
 */
public final class Substitution {
    private final Snapshot lp;
    private final VariableBounds variableBounds;
    private final boolean allowsOverflow;
    private final MixedKnapsack knapsack;
    private final LinearForm integers;

    /** The overflow's terms: a variable, its coefficient, and the bound that it is measured from. */
    private int[] variables = {};

    private double[] coefficients = {};
    private Side[] sides = {};
    private boolean[] usesVariableBound = {};
    private int overflowCount;

    private Substitution(Snapshot lp, VariableBounds variableBounds, boolean allowsOverflow) {
        this.lp = lp;
        this.variableBounds = variableBounds;
        this.allowsOverflow = allowsOverflow;
        knapsack = new MixedKnapsack(lp);
        integers = new LinearForm(lp);
    }

    /** Measures each continuous variable from its nearest bound. */
    public static Substitution mixed(Snapshot lp, VariableBounds variableBounds) {
        return new Substitution(lp, variableBounds, true);
    }

    /** Measures each continuous variable from the bound that lets it be dropped, so that there is no overflow. */
    public static Substitution pure(Snapshot lp, VariableBounds variableBounds) {
        return new Substitution(lp, variableBounds, false);
    }

    MixedKnapsack knapsack() {
        return knapsack;
    }

    /** Relaxes {@code sign * form <= 0}. Returns whether that has worked, and left something fractional to cut off. */
    boolean load(LinearForm form, double sign) {
        prepare(form.size());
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

    /** Finishes a cut for the knapsack as a draft. */
    void undo(KnapsackCut cut, CutDraft draft) {
        draft.begin(cut.side());
        for (int item = 0; item < knapsack.size(); item++) {
            knapsack.addTo(draft, item, cut.coefficient(item));
        }
        for (int term = 0; term < overflowCount; term++) {
            int variable = variables[term];
            Side side = sides[term];
            double coefficient = cut.overflowFactor() * coefficients[term];
            if (usesVariableBound[term]) {
                draft.add(variable, coefficient, variableBounds.constant(variable, side));
                double slope = variableBounds.slope(variable, side);
                draft.add(variableBounds.controller(variable, side), -coefficient * slope, 0);
            } else {
                draft.add(variable, coefficient, lp.bound(variable, side));
            }
        }
        lp.charge(2L * (knapsack.size() + overflowCount));
        draft.finish();
    }

    private void prepare(int size) {
        if (variables.length < size) {
            variables = new int[2 * size];
            coefficients = new double[variables.length];
            sides = new Side[variables.length];
            usesVariableBound = new boolean[variables.length];
        }
        overflowCount = 0;
        integers.clear();
        knapsack.clear(size);
    }

    /** Such an integer is in effect a flow, and is better treated as continuous. */
    private boolean restsOnVariableBound(int variable) {
        if (lp.isBinary(variable)) {
            return false;
        }
        double distance =
                Math.min(variableBounds.distance(variable, Side.LOWER), variableBounds.distance(variable, Side.UPPER));
        return distance <= Snapshot.TIGHT;
    }

    private boolean substitute(int variable, double coefficient) {
        Side dropping = Side.minimizing(coefficient);
        boolean overflows =
                allowsOverflow && nearest(variable, dropping.opposite()) < nearest(variable, dropping) - Snapshot.TIGHT;
        Side side = overflows ? dropping.opposite() : dropping;
        double simpleDistance = lp.distance(variable, side);
        double variableDistance = variableBounds.distance(variable, side);
        // On a tie, a variable bound strengthens a term that is dropped, and weakens one that stays.
        boolean variableBound = variableDistance < simpleDistance + (overflows ? -Snapshot.TIGHT : Snapshot.TIGHT);
        if (variableBound) {
            knapsack.addConstant(coefficient * variableBounds.constant(variable, side));
            integers.add(variableBounds.controller(variable, side), coefficient * variableBounds.slope(variable, side));
        } else if (Double.isFinite(simpleDistance)) {
            knapsack.addConstant(coefficient * lp.bound(variable, side));
        } else {
            return false;
        }
        if (overflows) {
            knapsack.addOverflow(Math.abs(coefficient), variableBound ? variableDistance : simpleDistance);
            variables[overflowCount] = variable;
            coefficients[overflowCount] = coefficient;
            sides[overflowCount] = side;
            usesVariableBound[overflowCount++] = variableBound;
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
