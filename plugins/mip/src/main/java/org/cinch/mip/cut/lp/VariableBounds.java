package org.cinch.mip.cut.lp;

import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.api.block.procedure.primitive.DoubleIntProcedure;
import org.jspecify.annotations.Nullable;

/**
 * Bounds {@code slope * controller + constant} on non-binary columns, where the controller is an integer column. They
 * come from rows of two variables and from implications. Of a column's bounds on one side, the tightest at the LP
 * solution is chosen when it is first asked for.
 */
public final class VariableBounds {

    private final SeparationLp lp;
    private final boolean onlySwitches;
    private final @Nullable Bound[] known;
    private final int[] chosenAt;
    private final int[] controllers;
    private final double[] slopes;
    private final double[] constants;
    private final double[] distances;

    VariableBounds(SeparationLp lp, boolean onlySwitches) {
        this.lp = lp;
        this.onlySwitches = onlySwitches;
        known = new Bound[2 * lp.columnCount()];
        chosenAt = new int[known.length];
        controllers = new int[known.length];
        slopes = new double[known.length];
        constants = new double[known.length];
        distances = new double[known.length];
        for (int literal = 0; literal < known.length; literal++) {
            collectImplications(literal);
        }
        for (Row row : lp.search().problem().rows()) {
            if (row.size() == 2) {
                collect(row, 0);
                collect(row, 1);
            }
        }
    }

    /** How far a variable's value is inside its tightest variable bound; infinite if it has none. */
    public double distance(int variable, Side side) {
        if (variable >= lp.columnCount() || known[key(variable, side)] == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (chosenAt[key(variable, side)] != lp.serial()) {
            choose(variable, side);
        }
        return distances[key(variable, side)];
    }

    /** How far a variable's value is inside the nearest of all its bounds, simple or variable. */
    public double distance(int variable) {
        return Math.min(
                lp.distance(variable), Math.min(distance(variable, Side.LOWER), distance(variable, Side.UPPER)));
    }

    /** The controller of the bound whose {@link #distance(int, Side)} was finite. */
    public int controller(int column, Side side) {
        return controllers[key(column, side)];
    }

    public double slope(int column, Side side) {
        return slopes[key(column, side)];
    }

    public double constant(int column, Side side) {
        return constants[key(column, side)];
    }

    /** Whether a column has more than one variable bound on a side. */
    public boolean hasSeveral(int column, Side side) {
        Bound first = known[key(column, side)];
        return first != null && first.next != null;
    }

    /** Passes on each bound on a column that a binary implies, with the literal that implies it. */
    public void forEachImplied(int column, Side side, DoubleIntProcedure action) {
        for (Bound bound = known[key(column, side)]; bound != null; bound = bound.next) {
            lp.charge(4);
            if (lp.isBinary(bound.controller)) {
                boolean positive = side.sign() * bound.slope > 0;
                action.value(bound.constant + (positive ? bound.slope : 0), Literals.of(bound.controller, positive));
            }
        }
    }

    private void collect(Row row, int position) {
        int column = row.column(position);
        int controller = row.column(1 - position);
        if (lp.isBinary(column) || !(lp.isInteger(column) ? lp.isBinary(controller) : lp.isInteger(controller))) {
            return;
        }
        double coefficient = row.coefficient(position);
        double slope = -row.coefficient(1 - position) / coefficient;
        add(column, Side.minimizing(coefficient), controller, slope, row.lower() / coefficient);
        add(column, Side.minimizing(-coefficient), controller, slope, row.upper() / coefficient);
    }

    private void collectImplications(int literal) {
        int binary = Literals.variable(literal);
        if (!lp.isBinary(binary)) {
            return;
        }
        for (BoundChange implied : lp.search().implications().of(literal)) {
            double otherwise = lp.bound(implied.variable(), implied.side());
            double atZero = Literals.isPositive(literal) ? otherwise : implied.value();
            double atOne = Literals.isPositive(literal) ? implied.value() : otherwise;
            add(implied.variable(), implied.side(), binary, atOne - atZero, atZero);
        }
    }

    /** Beyond a slope of 1e9, the sum of slope and constant loses the digits that the tolerances are about. */
    private void add(int column, Side side, int controller, double slope, double constant) {
        if (Math.abs(slope) <= 1e9 && Double.isFinite(constant)) {
            known[key(column, side)] = new Bound(controller, slope, constant, known[key(column, side)]);
        }
    }

    private void choose(int column, Side side) {
        int key = key(column, side);
        chosenAt[key] = lp.serial();
        distances[key] = Double.POSITIVE_INFINITY;
        for (Bound bound = known[key]; bound != null; bound = bound.next) {
            lp.charge(4);
            if (lp.isBinary(bound.controller)) {
                double atZero = clip(column, side, bound.constant);
                double atOne = clip(column, side, bound.constant + bound.slope);
                double opposite = lp.bound(column, side.opposite());
                if (atZero != atOne && (!onlySwitches || atZero == opposite || atOne == opposite)) {
                    consider(column, side, bound.controller, atOne - atZero, atZero);
                }
            } else if (!onlySwitches && !lp.isFixed(bound.controller)) {
                consider(column, side, bound.controller, bound.slope, bound.constant);
            }
        }
    }

    /** A big M that reaches beyond the column's own bound is cut back to it. */
    private double clip(int column, Side side, double value) {
        return side == Side.LOWER ? Math.max(value, lp.lower(column)) : Math.min(value, lp.upper(column));
    }

    private void consider(int column, Side side, int controller, double slope, double constant) {
        int key = key(column, side);
        double distance = side.sign() * (lp.value(column) - slope * lp.value(controller) - constant);
        if (distance < distances[key] - SeparationLp.TIGHT) {
            distances[key] = distance;
            controllers[key] = controller;
            slopes[key] = slope;
            constants[key] = constant;
        }
    }

    private static int key(int column, Side side) {
        return 2 * column + side.ordinal();
    }

    private record Bound(
            int controller,
            double slope,
            double constant,
            @Nullable Bound next) {}
}
