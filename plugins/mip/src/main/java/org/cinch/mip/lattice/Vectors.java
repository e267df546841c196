package org.cinch.mip.lattice;

import java.math.BigInteger;
import java.util.Arrays;

/** Exact arithmetic on vectors of integers. */
final class Vectors {
    private Vectors() {}

    static BigInteger[] zero(int length) {
        BigInteger[] vector = new BigInteger[length];
        Arrays.fill(vector, BigInteger.ZERO);
        return vector;
    }

    static BigInteger dot(BigInteger[] first, BigInteger[] second) {
        BigInteger sum = BigInteger.ZERO;
        for (int place = 0; place < first.length; place++) {
            if (first[place].signum() != 0 && second[place].signum() != 0) {
                sum = sum.add(first[place].multiply(second[place]));
            }
        }
        return sum;
    }

    /** Subtracts a multiple of a vector from the target, which may be longer. */
    static void subtract(BigInteger[] target, BigInteger factor, BigInteger[] vector) {
        for (int place = 0; place < vector.length; place++) {
            if (vector[place].signum() != 0) {
                target[place] = target[place].subtract(factor.multiply(vector[place]));
            }
        }
    }

    /** The length in bits of the largest entry. */
    static int bits(BigInteger[] vector) {
        int bits = 0;
        for (BigInteger entry : vector) {
            bits = Math.max(bits, entry.bitLength());
        }
        return bits;
    }

    /** The integer nearest to a quotient; of two, the one nearer to zero. */
    static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
        BigInteger[] division = numerator.divideAndRemainder(denominator);
        return division[1].abs().shiftLeft(1).compareTo(denominator.abs()) > 0
                ? division[0].add(BigInteger.valueOf((long) numerator.signum() * denominator.signum()))
                : division[0];
    }
}
