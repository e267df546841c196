package org.cinch.mip.presolve;

import org.cinch.numerics.Rationals;
import org.cinch.presolve.MatrixRow;

/** The common divisors of a row's coefficients. */
final class Divisors {
    /** Products of two numbers up to this fit a long. */
    static final double LARGEST = 1e9;

    private Divisors() {}

    /** Whether the term at a position takes only whole values, with a coefficient of modest size. */
    static boolean isWhole(MatrixRow row, int position) {
        double coefficient = row.coefficient(position);
        return coefficient == Math.rint(coefficient)
                && Math.abs(coefficient) <= LARGEST
                && row.column(position).isInteger();
    }

    /** For each position the greatest common divisor of all other terms; empty unless one of them can be above 1. */
    static long[] ofOthers(MatrixRow row) {
        int units = 0;
        for (int position = 0; position < row.size(); position++) {
            units += Math.abs(row.coefficient(position)) == 1 ? 1 : 0;
            if (units > 1 || !isWhole(row, position)) {
                return new long[0];
            }
        }
        long[] divisors = new long[row.size()];
        for (int position = 1; position < row.size(); position++) {
            divisors[position] = Rationals.gcd(divisors[position - 1], (long) row.coefficient(position - 1));
        }
        long following = 0;
        for (int position = row.size() - 1; position >= 0; position--) {
            divisors[position] = Rationals.gcd(divisors[position], following);
            following = Rationals.gcd(following, (long) row.coefficient(position));
        }
        return divisors;
    }

    /** Whether a number is whole, and small enough for sums of such numbers to be exact. */
    static boolean isExact(double value) {
        return value == Math.rint(value) && Math.abs(value) <= LARGEST;
    }
}
