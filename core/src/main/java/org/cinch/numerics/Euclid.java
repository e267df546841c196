package org.cinch.numerics;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Two neighbours in Euclid's sequence of remainders. Lehmer's method (Knuth's algorithm 4.5.2 L) finds some 30 bits of
 * quotients from the leading digits, for each pass over the numbers. {@link BigInteger#gcd} takes a pass for each bit.
 */
final class Euclid {
    private static final long WORD = 0xFFFF_FFFFL;
    private static final int LEADING_BITS = 60;

    /** A word times a factor below this, less another such product and with a carry, fits into a long. */
    private static final long LARGEST_FACTOR = 1L << 30;

    BigInteger larger;
    BigInteger smaller;

    /** If tracked: modulo the first number, the second times this is the smaller remainder. */
    BigInteger cofactor = BigInteger.ONE;

    private BigInteger previousCofactor = BigInteger.ZERO;
    private final boolean tracksCofactor;

    Euclid(BigInteger larger, BigInteger smaller, boolean tracksCofactor) {
        this.larger = larger;
        this.smaller = smaller;
        this.tracksCofactor = tracksCofactor;
    }

    /** Takes one step or more. Only the first of them can have a quotient above 2^30. */
    void advance() {
        BigInteger[] division = larger.divideAndRemainder(smaller);
        larger = smaller;
        smaller = division[1];
        if (tracksCofactor) {
            BigInteger next = previousCofactor.subtract(division[0].multiply(cofactor));
            previousCofactor = cofactor;
            cofactor = next;
        }
        if (smaller.bitLength() >= Long.SIZE) {
            takeSmallQuotients();
        }
    }

    private void takeSmallQuotients() {
        int length = (larger.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
        int[] first = words(larger, length);
        int[] second = words(smaller, length);
        while (length > 2 && takeSteps(first, second, length)) {
            while (first[length - 1] == 0) {
                length--;
            }
        }
        larger = number(first, length);
        smaller = number(second, length);
    }

    /** Takes the steps whose quotients are the same whatever follows the leading bits, if there are any. */
    private boolean takeSteps(int[] first, int[] second, int length) {
        int shift = Integer.numberOfLeadingZeros(first[length - 1]);
        long upper = leadingBits(first, length, shift);
        long lower = leadingBits(second, length, shift);
        // The matrix (a b; c d) maps the two numbers to the remainders that have been reached.
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (lower + c > 0 && lower + d > 0) {
            long quotient = (upper + a) / (lower + c);
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            if (quotient >= LARGEST_FACTOR
                    || Math.abs(nextD) >= LARGEST_FACTOR
                    || quotient != (upper + b) / (lower + d)) {
                break;
            }
            long remainder = upper - quotient * lower;
            upper = lower;
            lower = remainder;
            a = c;
            b = d;
            c = nextC;
            d = nextD;
        }
        if (b == 0) {
            return false;
        }
        long firstCarry = 0;
        long secondCarry = 0;
        for (int place = 0; place < length; place++) {
            firstCarry += a * (first[place] & WORD) + b * (second[place] & WORD);
            secondCarry += c * (first[place] & WORD) + d * (second[place] & WORD);
            first[place] = (int) firstCarry;
            second[place] = (int) secondCarry;
            firstCarry >>= Integer.SIZE;
            secondCarry >>= Integer.SIZE;
        }
        if (tracksCofactor) {
            BigInteger previous = combinedCofactor(a, b);
            cofactor = combinedCofactor(c, d);
            previousCofactor = previous;
        }
        return true;
    }

    private BigInteger combinedCofactor(long ofPrevious, long ofCurrent) {
        return previousCofactor
                .multiply(BigInteger.valueOf(ofPrevious))
                .add(cofactor.multiply(BigInteger.valueOf(ofCurrent)));
    }

    private static long leadingBits(int[] words, int length, int shift) {
        long top = (long) words[length - 1] << Integer.SIZE | (words[length - 2] & WORD);
        return (top << shift | (words[length - 3] & WORD) >>> (Integer.SIZE - shift)) >>> (Long.SIZE - LEADING_BITS);
    }

    /** The least significant word comes first. */
    private static int[] words(BigInteger number, int length) {
        byte[] bytes = number.toByteArray();
        int[] words = new int[length];
        for (int place = 0; place < Math.min(bytes.length, Integer.BYTES * length); place++) {
            int shift = Byte.SIZE * (place % Integer.BYTES);
            words[place / Integer.BYTES] |= Byte.toUnsignedInt(bytes[bytes.length - 1 - place]) << shift;
        }
        return words;
    }

    private static BigInteger number(int[] words, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length);
        for (int place = length - 1; place >= 0; place--) {
            bytes.putInt(words[place]);
        }
        return new BigInteger(1, bytes.array());
    }
}
