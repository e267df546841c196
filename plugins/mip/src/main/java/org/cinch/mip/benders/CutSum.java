package org.cinch.mip.benders;

import java.util.Arrays;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Sums a block's rows and bounds so that its own columns cancel, which leaves a cut in the master's. The reduced costs
 * are computed here, so the cut is valid for whatever multipliers it is given, and only its strength rests on them.
 */
final class CutSum {
    /** A sum that is this small beside its terms is what rounding has left of zero. */
    private static final double CANCELLED = 1e-14;

    /** The rounding error of a sum, and of the model's own numbers, as a share of the terms. */
    private static final double ROUNDING = 4e-15;

    /** An optimality cut is scaled to make the cost about this, so that its tolerance is a billionth of the cost. */
    private static final double SCALED_COST = 1e3;

    private static final double LEAST_SCALE = 0x1p-10;
    private static final double LARGEST_SCALE = 1e6;

    /** A feasibility cut is scaled until it is violated by this many tolerances, so that the master has to move. */
    private static final double CLEAR_VIOLATION = 10;

    private final Block block;

    /** The sum so far says {@code cost >= constant + coefficients * columns}, or the same with 0 for the cost. */
    private final double[] coefficients;

    private final double[] magnitudes;
    private final CompensatedSum constant = new CompensatedSum();
    private double constantMagnitude;

    CutSum(Block block) {
        this.block = block;
        coefficients = new double[block.columns.length + block.linking.length];
        magnitudes = new double[coefficients.length];
    }

    /** Starts again, from the costs for an optimality cut and from nothing for a feasibility cut. */
    void begin(boolean withCosts) {
        constant.reset(0);
        constantMagnitude = 0;
        Arrays.fill(coefficients, 0);
        Arrays.fill(magnitudes, 0);
        for (int own = 0; withCosts && own < block.columns.length; own++) {
            coefficients[own] = block.cost(own);
        }
    }

    /** Adds a row, at its lower side if the multiplier is positive. An infinite side is left out. */
    void addRow(Row row, double multiplier) {
        double side = multiplier > 0 ? row.lower() : row.upper();
        if (multiplier != 0 && Double.isFinite(side)) {
            constant.add(multiplier * side);
            constantMagnitude += Math.abs(multiplier * side);
            for (int position = 0; position < row.size(); position++) {
                double term = multiplier * row.coefficient(position);
                coefficients[row.column(position)] -= term;
                magnitudes[row.column(position)] += Math.abs(term);
            }
        }
    }

    /** Adds an own column's bound likewise. Against an infinite one, a multiplier is within the LP's tolerance. */
    void addBound(int own, double multiplier) {
        double bound = block.bound(own, Side.minimizing(multiplier));
        if (Double.isFinite(bound)) {
            constant.add(multiplier * bound);
        }
    }

    /** Weakens the sum by its rounding errors near a point, which scaling might magnify into a wrong cut. */
    void allowForRounding(double[] values) {
        double magnitude = constantMagnitude;
        for (int column = 0; column < magnitudes.length; column++) {
            magnitude += magnitudes[column] * Math.max(1, Math.abs(values[column]));
        }
        constant.add(-ROUNDING * magnitude);
    }

    /** What is left of a column. */
    double coefficient(int column) {
        return Math.abs(coefficients[column]) <= CANCELLED * magnitudes[column] ? 0 : coefficients[column];
    }

    /** The right-hand side at some values of the copies, once the own columns have cancelled. */
    double valueAt(double[] copies) {
        double value = constant.value();
        for (int copy = 0; copy < copies.length; copy++) {
            value += coefficient(block.columns.length + copy) * copies[copy];
        }
        return value;
    }

    /** The cut {@code estimate >= sum}. The errors of all blocks add up, so small costs share one tolerance. */
    Row optimalityCut(double cost, int blockCount) {
        double largest = Math.abs(constant.value());
        for (int copy = 0; copy < block.linking.length; copy++) {
            largest = Math.max(largest, Math.abs(coefficient(block.columns.length + copy)));
        }
        double scale =
                Math.min(Math.min(blockCount, SCALED_COST / Math.abs(cost)), Math.max(1, LARGEST_SCALE / largest));
        return row(1, Math.scalb(1.0, Math.getExponent(Math.max(LEAST_SCALE, scale))));
    }

    /** The cut {@code 0 >= sum}, or null if its violation is too small to be believed. */
    @Nullable
    Row feasibilityCut(double violation, Tolerances tolerances) {
        double scale = Math.max(1, CLEAR_VIOLATION * tolerances.feasibility() / violation);
        return violation > 0 && scale <= LARGEST_SCALE ? row(0, scale) : null;
    }

    private Row row(double weight, double scale) {
        int[] columns = Arrays.copyOf(block.linking, block.linking.length + 1);
        double[] terms = new double[columns.length];
        for (int copy = 0; copy < block.linking.length; copy++) {
            terms[copy] = -scale * coefficient(block.columns.length + copy);
        }
        columns[block.linking.length] = block.estimate;
        terms[block.linking.length] = scale * weight;
        return Row.of(scale * constant.value(), columns, terms, Double.POSITIVE_INFINITY);
    }
}
