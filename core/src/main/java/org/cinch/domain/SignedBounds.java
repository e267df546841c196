package org.cinch.domain;

import java.util.Arrays;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/**
 * Numbers the bounds so that both sides read alike: bound {@code 2j} is the lower bound of {@code x[j]}, and bound
 * {@code 2j + 1} the lower bound of {@code -x[j]}. Tightening any bound raises its signed value.
 */
public final class SignedBounds {
    private SignedBounds() {}

    public static int of(int variable, Side side) {
        return 2 * variable + side.ordinal();
    }

    public static int variable(int bound) {
        return bound >> 1;
    }

    public static Side side(int bound) {
        return (bound & 1) == 0 ? Side.LOWER : Side.UPPER;
    }

    /** A bound with its signed value, in plain terms. */
    public static BoundChange change(int bound, double signed) {
        return new BoundChange(variable(bound), side(bound), signed(bound, signed));
    }

    /** The signed values of all bounds of a problem. */
    public static double[] of(Problem problem) {
        double[] signed = new double[2 * problem.columnCount()];
        Arrays.setAll(
                signed,
                bound -> side(bound) == Side.LOWER
                        ? problem.lower(variable(bound))
                        : 0.0 - problem.upper(variable(bound)));
        return signed;
    }

    public static int opposite(int bound) {
        return bound ^ 1;
    }

    /** Turns a bound's plain value into its signed one, or back. Never gives -0.0 for 0.0. */
    public static double signed(int bound, double value) {
        return (bound & 1) == 0 ? value : 0.0 - value;
    }
}
