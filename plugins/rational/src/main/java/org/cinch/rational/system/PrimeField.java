package org.cinch.rational.system;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime of 62 bits, without divisions (Montgomery, 1985). A <em>factor</em> is a residue times
 * 2^64. The product of a factor and a residue is a residue, and that of two factors is a factor.
 */
public final class PrimeField {
    /** Far from any power of two or ten, of which a model's numbers are made. */
    private static final long FIRST_PRIME = 4_294_169_771_061_950_389L;

    final long prime;
    final BigInteger bigPrime;

    /** The prime's inverse modulo 2^64. */
    private final long reciprocal;

    /** The factor of the residue 2^64. */
    private final long radix;

    /** The first field to try. */
    public PrimeField() {
        this(BigInteger.valueOf(FIRST_PRIME));
    }

    private PrimeField(BigInteger bigPrime) {
        this.bigPrime = bigPrime;
        prime = bigPrime.longValueExact();
        long inverse = prime;
        // Newton's method doubles the correct bits, of which there are three at first.
        while (inverse * prime != 1) {
            inverse *= 2 - inverse * prime;
        }
        reciprocal = inverse;
        radix = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(bigPrime).longValue();
    }

    /** The field of the next prime. */
    public PrimeField next() {
        return new PrimeField(bigPrime.nextProbablePrime());
    }

    long residue(BigInteger number) {
        return number.bitLength() < Long.SIZE
                ? Math.floorMod(number.longValue(), prime)
                : number.mod(bigPrime).longValue();
    }

    long factor(long residue) {
        return multiply(radix, residue);
    }

    long multiply(long factor, long other) {
        return subtract(Math.multiplyHigh(factor, other), Math.multiplyHigh(factor * other * reciprocal, prime));
    }

    long subtract(long first, long second) {
        long difference = first - second;
        return difference + (difference >> (Long.SIZE - 1) & prime);
    }

    /** The inverse of a factor that is not zero, as a factor. */
    long inverse(long factor) {
        long larger = prime;
        long smaller = factor;
        long previous = 0;
        long cofactor = 1;
        while (smaller > 1) {
            long quotient = larger / smaller;
            long remainder = larger - quotient * smaller;
            long next = previous - quotient * cofactor;
            larger = smaller;
            smaller = remainder;
            previous = cofactor;
            cofactor = next;
        }
        return factor(factor(subtract(cofactor, 0)));
    }

    /** The number of least magnitude with a residue. */
    long centred(long residue) {
        return residue > prime / 2 ? residue - prime : residue;
    }

    /** The quotient of a multiple of the prime, of which the low 64 bits are given. It must fit into a long. */
    long exactQuotient(long multiple) {
        return multiple * reciprocal;
    }
}
