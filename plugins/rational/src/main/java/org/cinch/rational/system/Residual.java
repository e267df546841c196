package org.cinch.rational.system;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What one equation of whole numbers still misses while its unknowns are found digit by digit, in the base of a prime.
 * Its side is fed in by digits too, so what is missing stays below the sum of the coefficients' magnitudes.
 */
final class Residual {
    private static final double LARGEST_SMALL_SUM = 0x1p62;

    private final PrimeField field;
    private final Line equation;

    /** The coefficients, unless they are so large that the residual might not fit into a long. */
    private final long @Nullable [] coefficients;

    private BigInteger side = BigInteger.ZERO;

    /** The higher digits of what has been fed in. */
    private BigInteger carry = BigInteger.ZERO;

    private long small;
    private BigInteger big = BigInteger.ZERO;

    Residual(Line equation, PrimeField field) {
        this.equation = equation;
        this.field = field;
        long[] whole = new long[equation.size()];
        double sum = 0;
        for (int entry = 0; entry < whole.length; entry++) {
            whole[entry] = equation.values[entry].numerator().longValue();
            sum += Math.abs(equation.values[entry].doubleValue());
        }
        coefficients = sum < LARGEST_SMALL_SUM ? whole : null;
    }

    void start(BigInteger newSide) {
        side = newSide;
        carry = BigInteger.ZERO;
        small = 0;
        big = BigInteger.ZERO;
    }

    /** Adds the side times the next digit of its multiplier, and returns the residue that the next digits must meet. */
    long feed(BigInteger digit) {
        if (digit.signum() != 0 && side.signum() != 0) {
            carry = carry.add(side.multiply(digit));
        }
        if (carry.signum() != 0) {
            BigInteger[] division = carry.divideAndRemainder(field.bigPrime);
            carry = division[0];
            small += division[1].longValue();
        }
        return coefficients == null
                ? field.residue(big.add(BigInteger.valueOf(small)))
                : Math.floorMod(small, field.prime);
    }

    /** Takes off the terms of the unknowns' digits, and divides by the prime. */
    void advance(long[] digits) {
        int[] unknowns = equation.indices;
        if (coefficients != null) {
            // This may overflow: the low 64 bits of a multiple of the prime tell its quotient.
            for (int entry = 0; entry < unknowns.length; entry++) {
                small -= coefficients[entry] * digits[unknowns[entry]];
            }
            small = field.exactQuotient(small);
            return;
        }
        BigInteger rest = big.add(BigInteger.valueOf(small));
        for (int entry = 0; entry < unknowns.length; entry++) {
            BigInteger digit = BigInteger.valueOf(digits[unknowns[entry]]);
            rest = rest.subtract(equation.values[entry].numerator().multiply(digit));
        }
        big = rest.divide(field.bigPrime);
        small = 0;
    }

    /** The work of feeding and advancing. */
    int cost() {
        return (carry.signum() == 0 ? 4 : 60)
                + carry.bitLength() / 8
                + equation.size() * (coefficients == null ? 40 : 1);
    }

    boolean isFed() {
        return carry.signum() == 0;
    }

    boolean isZero() {
        return small == 0 && big.signum() == 0;
    }
}
