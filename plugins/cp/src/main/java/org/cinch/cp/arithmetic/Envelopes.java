package org.cinch.cp.arithmetic;

import java.util.function.Consumer;
import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Power;
import org.cinch.cp.constraint.Product;
import org.cinch.numerics.Row;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** The LP rows of a product or a convex power, from the global bounds of its operands. */
final class Envelopes {
    /** A row with a larger number does the LP more harm than good. */
    private static final double LARGEST = 1e8;

    /** The most chords that bound a power from below. */
    private static final int CHORDS = 8;

    private final Domain domain;
    private final Consumer<Row> rows;
    private final int result;
    private final int left;
    private final int right;

    Envelopes(Domain domain, int[] scope, Consumer<Row> rows) {
        this.domain = domain;
        this.rows = rows;
        result = scope[Narrowing.RESULT];
        left = scope[Narrowing.LEFT];
        right = scope[Narrowing.RIGHT];
    }

    void addFor(Operation operation) {
        if (result == left || result == right) {
            return;
        }
        double exponent = domain.globalLower(right);
        if (operation instanceof Product && left == right) {
            addConvexPower(2);
        } else if (operation instanceof Product) {
            addMcCormick();
        } else if (operation instanceof Power
                && exponent == domain.globalUpper(right)
                && exponent > 0
                && (exponent % 2 == 0 || domain.globalLower(left) >= 0)) {
            addConvexPower(exponent);
        }
    }

    /** The distances of the factors from a bound each have a product of known sign (McCormick 1976). */
    private void addMcCormick() {
        for (Side leftSide : Side.values()) {
            for (Side rightSide : Side.values()) {
                double leftBound = domain.globalBound(left, leftSide);
                double rightBound = domain.globalBound(right, rightSide);
                add(leftSide == rightSide ? Side.LOWER : Side.UPPER, rightBound, leftBound, -leftBound * rightBound);
            }
        }
    }

    /** At whole numbers, a convex function is below its secant, and above the line through any two neighbours. */
    private void addConvexPower(double exponent) {
        double lower = domain.globalLower(left);
        double width = domain.globalUpper(left) - lower;
        if (width == 0 || width > LARGEST) {
            return;
        }
        addLine(Side.UPPER, lower, lower + width, exponent);
        double chords = Math.min(CHORDS, width);
        for (int chord = 0; chord < chords; chord++) {
            double from = lower + Math.rint(chord * (width - 1) / Math.max(1, chords - 1));
            addLine(Side.LOWER, from, from + 1, exponent);
        }
    }

    /** The slope is whole, since a difference of powers is a multiple of the difference of their bases. */
    private void addLine(Side side, double from, double to, double exponent) {
        double height = Math.pow(from, exponent);
        double slope = (Math.pow(to, exponent) - height) / (to - from);
        if (Math.abs(height) <= LARGEST) {
            add(side, slope, 0, height - slope * from);
        }
    }

    /** Bounds the result on one side by a linear function of the operands. */
    private void add(Side side, double leftSlope, double rightSlope, double constant) {
        if (Math.abs(leftSlope) + Math.abs(rightSlope) + Math.abs(constant) <= LARGEST) {
            rows.accept(Row.of(
                    side == Side.LOWER ? constant : Double.NEGATIVE_INFINITY,
                    new int[] {result, left, right},
                    new double[] {1, -leftSlope, -rightSlope},
                    side == Side.UPPER ? constant : Double.POSITIVE_INFINITY));
        }
    }
}
