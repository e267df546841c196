package org.cinch.exact.cut;

import java.util.ArrayList;
import java.util.List;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * The equation {@code sum(weight * item) = capacity}, in which each item is the distance of a column or of a row's
 * activity from one of its bounds, and the search for its deepest mixed-integer rounding (Marchand and Wolsey 2001).
 * All of this is only a guess at a cut.
 */
final class Knapsack {
    /** A value this close to a bound is at the bound. */
    static final double TIGHT = 1e-6;

    private static final double LEAST_FRACTION = 0.01;
    private static final double MOST_FRACTION = 0.999;
    private static final double LEAST_VIOLATION = 1e-4;
    private static final double NOISE = 1e-9;
    private static final int MOST_DIVISORS = 9;
    private static final int MOST_COMPLEMENTS = 12;

    /** A later try has to be better by this factor, so that rounding errors never decide. */
    private static final double IMPROVEMENT = 1.0001;

    private final List<Item> items = new ArrayList<>();

    /** The integer items that are not at a bound. */
    private final List<Item> inside = new ArrayList<>();

    private double capacity;
    private double largestWeight;

    /** The value and the squared norm of the continuous items with negative weights. */
    private double continuousValue;

    private double continuousSquares;
    private double divisor;
    private double efficacy;
    private long work;

    /** The distance of a variable from a bound. The variable is a column, or {@code ~row}. */
    static final class Item {
        final int variable;
        final boolean integer;
        private final double range;
        Side side;
        double origin;
        double weight;
        private double value;

        private Item(int variable, boolean integer, Side side, double origin, double range) {
            this.variable = variable;
            this.integer = integer;
            this.side = side;
            this.origin = origin;
            this.range = range;
        }
    }

    void addConstant(double constant) {
        capacity -= constant;
    }

    /** Adds a term, measured from a finite bound. */
    void add(int variable, double coefficient, boolean integer, Side side, double origin, double range, double value) {
        Item item = new Item(variable, integer, side, origin, range);
        item.weight = side.sign() * coefficient;
        item.value = side.sign() * (value - origin);
        items.add(item);
        largestWeight = Math.max(largestWeight, integer ? Math.abs(coefficient) : 0);
        addConstant(coefficient * origin);
        if (item.value > TIGHT && integer) {
            inside.add(item);
        } else if (item.value > TIGHT && item.weight < 0) {
            continuousValue -= item.weight * item.value;
            continuousSquares += item.weight * item.weight;
        }
    }

    /** Chooses the divisor and the items to complement. Returns the cut's depth, or 0 if none is violated. */
    double optimize() {
        // The largest weight comes first, to win ties: it also tightens the coefficients of the items at their bounds.
        DoubleArrayList tried = DoubleArrayList.newListWith(largestWeight, 1);
        for (int position = 0; position < inside.size() && tried.size() < MOST_DIVISORS; position++) {
            double candidate = Math.abs(inside.get(position).weight);
            if (tried.noneSatisfy(known -> Math.abs(known - candidate) <= NOISE * candidate)) {
                tried.add(candidate);
            }
        }
        tried.forEach(this::improves);
        if (efficacy > 0) {
            double first = divisor;
            for (int parts = 2; parts <= 8; parts *= 2) {
                improves(first / parts);
            }
            for (Item item : inside.subList(0, Math.min(inside.size(), MOST_COMPLEMENTS))) {
                if (Math.abs(item.weight) * item.range < 1e6 * divisor) {
                    complement(item);
                    if (!improves(divisor)) {
                        complement(item);
                    }
                }
            }
        }
        return efficacy;
    }

    List<Item> items() {
        return items;
    }

    double divisor() {
        return divisor;
    }

    /** The capacity over the divisor. */
    double quotient() {
        return capacity / divisor;
    }

    long work() {
        return work + 8L * items.size();
    }

    /** An integer item's coefficient in the split, given its weight over the divisor and the capacity's fraction. */
    static double splitCoefficient(double weight, double fraction) {
        double whole = Math.floor(weight + NOISE);
        return weight - whole > fraction ? whole + 1 : whole;
    }

    /** An item's coefficient in the cut, given that in the split. */
    static double cutCoefficient(double weight, double inSplit, double fraction) {
        return inSplit + Math.min(0, weight - inSplit) / (1 - fraction);
    }

    private void complement(Item item) {
        addConstant(item.weight * item.range);
        item.origin += item.side.sign() * item.range;
        item.side = item.side.opposite();
        item.weight = -item.weight;
        item.value = item.range - item.value;
    }

    private boolean improves(double candidate) {
        double quotient = capacity / candidate;
        double fraction = quotient - Math.floor(quotient);
        if (!(fraction >= LEAST_FRACTION && fraction <= MOST_FRACTION)) {
            return false;
        }
        double continuousFactor = 1 / (candidate * (1 - fraction));
        double violation = -Math.floor(quotient) - continuousFactor * continuousValue;
        double squares = continuousFactor * continuousFactor * continuousSquares;
        for (Item item : inside) {
            double weight = item.weight / candidate;
            double coefficient = cutCoefficient(weight, splitCoefficient(weight, fraction), fraction);
            violation += coefficient * item.value;
            squares += coefficient * coefficient;
        }
        work += 5 + 2L * inside.size();
        double depth = violation / Math.sqrt(Math.max(squares, NOISE));
        if (violation < LEAST_VIOLATION || !(depth > IMPROVEMENT * efficacy)) {
            return false;
        }
        efficacy = depth;
        divisor = candidate;
        return true;
    }
}
