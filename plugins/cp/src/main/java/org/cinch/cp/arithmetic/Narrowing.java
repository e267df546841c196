package org.cinch.cp.arithmetic;

import org.cinch.cp.constraint.Operation;
import org.cinch.cp.constraint.Power;
import org.cinch.cp.constraint.Product;
import org.cinch.cp.constraint.Quotient;
import org.cinch.cp.constraint.Remainder;

/**
 * Narrows the ranges of an operation's result and operands. Each of the three is either negative or not. For each
 * combination that the operation allows, {@link Magnitudes} narrows what is left, and the outcome is the hull of all.
 */
final class Narrowing {
    static final int RESULT = 0;
    static final int LEFT = 1;
    static final int RIGHT = 2;
    static final int PLACES = 3;

    /** The ranges to be narrowed, by their place in {@link Operation#variables()}. */
    final Range[] given = ranges();

    /** What is left of them. */
    final Range[] narrowed = ranges();

    private final Range[] magnitudes = ranges();

    /** Returns whether anything is left. */
    boolean narrow(Operation operation, boolean isSquare) {
        for (Range range : narrowed) {
            range.set(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
        for (int signs = 0; signs < 1 << PLACES; signs++) {
            if (isWithinGiven(signs) && narrowMagnitudes(operation, isSquare, signs)) {
                for (int place = 0; place < PLACES; place++) {
                    narrowed[place].include(magnitudes[place], isNegative(signs, place));
                }
            }
        }
        return !narrowed[RESULT].isEmpty();
    }

    private boolean isWithinGiven(int signs) {
        for (int place = 0; place < PLACES; place++) {
            if (isNegative(signs, place) ? given[place].lower >= 0 : given[place].upper < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean narrowMagnitudes(Operation operation, boolean isSquare, int signs) {
        for (int place = 0; place < PLACES; place++) {
            magnitudes[place].setMagnitudes(given[place], isNegative(signs, place));
        }
        Range result = magnitudes[RESULT];
        Range left = magnitudes[LEFT];
        Range right = magnitudes[RIGHT];
        if (!allows(operation, signs)) {
            result.atMost(0);
        }
        if (result.isEmpty() || (isSquare && isNegative(signs, LEFT) != isNegative(signs, RIGHT))) {
            return false;
        }
        if (isSquare) {
            right.set(2, 2);
            Magnitudes.power(result, left, right);
            right.set(left.lower, left.upper);
        } else if (operation instanceof Product) {
            Magnitudes.product(result, left, right);
        } else if (operation instanceof Quotient) {
            Magnitudes.quotient(result, left, right);
        } else if (operation instanceof Remainder) {
            Magnitudes.remainder(result, left, right);
        } else if (isNegative(signs, RIGHT)) {
            Magnitudes.reciprocal(result, left);
        } else {
            Magnitudes.power(result, left, right);
        }
        return !result.isEmpty() && !left.isEmpty() && !right.isEmpty();
    }

    /** Whether a result other than 0 can have its sign, given those of the operands. */
    private boolean allows(Operation operation, int signs) {
        boolean negative = isNegative(signs, LEFT);
        if (operation instanceof Power) {
            Range exponent = magnitudes[RIGHT];
            if (negative && !exponent.isFixed()) {
                return true;
            }
            negative &= exponent.lower % 2 == 1;
        } else if (!(operation instanceof Remainder)) {
            negative ^= isNegative(signs, RIGHT);
        }
        return negative == isNegative(signs, RESULT);
    }

    private static boolean isNegative(int signs, int place) {
        return (signs >> place & 1) == 1;
    }

    private static Range[] ranges() {
        return new Range[] {new Range(), new Range(), new Range()};
    }
}
