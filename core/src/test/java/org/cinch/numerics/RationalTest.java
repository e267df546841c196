package org.cinch.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The oracle is the schoolbook's arithmetic on {@link BigInteger}, with its own greatest common divisor. */
class RationalTest {
    private static final int[] LENGTHS = {0, 1, 3, 20, 31, 32, 53, 61, 62, 63, 64, 65, 96, 200, 900};

    @Property(tries = 1500, seed = "1")
    void arithmeticIsThatOfFractions(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger shared = positive(random);
        BigInteger a = whole(random);
        BigInteger b = positive(random).multiply(shared);
        BigInteger c = whole(random).multiply(random.nextBoolean() ? shared : BigInteger.ONE);
        BigInteger d = positive(random).multiply(random.nextBoolean() ? shared : BigInteger.ONE);
        Rational first = Rational.of(a, b);
        Rational second = Rational.of(c.negate(), d.negate());
        assertFraction(first.add(second), a.multiply(d).add(c.multiply(b)), b.multiply(d));
        assertFraction(first.subtract(second), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
        assertFraction(first.multiply(second), a.multiply(c), b.multiply(d));
        assertFraction(first.floor(), a.subtract(a.mod(b)), b);
        assertFraction(first.ceil(), a.add(a.negate().mod(b)), b);
        if (c.signum() != 0) {
            assertFraction(first.divide(second), a.multiply(d), b.multiply(c));
        }
        assertThat(Integer.signum(first.compareTo(second)))
                .isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
        assertThat(first.add(second).subtract(second)).isEqualTo(first).hasSameHashCodeAs(first);
        assertThat(Rational.parse(first.toString())).isEqualTo(first);
    }

    @Property(tries = 200, seed = "1")
    void aSumIsThatOfItsTerms(@ForAll long seed) {
        Random random = new Random(seed);
        RationalSum sum = new RationalSum();
        Rational expected = Rational.ZERO;
        for (int term = 0; term < 12; term++) {
            Rational first = Rational.of(whole(random), positive(random));
            Rational second = Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(4));
            sum.add(first, second);
            expected = expected.add(first.multiply(second));
            if (random.nextBoolean()) {
                assertThat(sum.signum()).isEqualTo(expected.signum());
            }
        }
        assertThat(sum.value()).isEqualTo(expected);
    }

    @Property(tries = 500, seed = "1")
    void doublesAreRoundedAsPromised(@ForAll long seed) {
        Random random = new Random(seed);
        Rational number = Rational.of(whole(random), positive(random));
        Rational below = Rational.ofBinary(number.doubleBelow());
        Rational above = Rational.ofBinary(number.doubleAbove());
        assertThat(number).isBetween(below, above);
        assertThat(number.doubleAbove()).isLessThanOrEqualTo(Math.nextUp(number.doubleBelow()));
        assertThat(Rational.ofBinary(number.doubleValue()).subtract(number).abs())
                .isEqualTo(number.subtract(below).min(above.subtract(number)));

        double any = Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1075);
        assertThat(Rational.ofBinary(any)).isEqualTo(Rational.of(new BigDecimal(any)));
        assertThat(Rational.ofBinary(any).doubleValue()).isEqualTo(any + 0.0);
        String text = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(15)) + "e" + (random.nextInt(60) - 40);
        assertThat(Rational.ofDecimal(Double.parseDouble(text))).isEqualTo(Rational.parse(text));
    }

    @Property(tries = 200, seed = "1")
    void aFractionIsRecoveredFromItsResidue(@ForAll long seed) {
        Random random = new Random(seed);
        Rational fraction = Rational.of(whole(random), positive(random));
        BigInteger prime = new BigInteger("1000000000000000000000000000057");
        BigInteger modulus = prime.pow(2 + fraction.bitLength() / 99);
        BigInteger residue =
                fraction.numerator().multiply(fraction.denominator().modInverse(modulus));
        assertThat(Rationals.denominator(residue, modulus, 40)).isEqualTo(fraction.denominator());
        assertThat(Rationals.denominator(new BigInteger(modulus.bitLength(), random), modulus, 40))
                .isZero();
    }

    @Example
    void edgesHaveTheirValues() {
        Rational infinity = Rational.POSITIVE_INFINITY;
        Rational huge = Rational.parse("1e400");
        assertThat(Rational.of(Long.MIN_VALUE).negate()).hasToString("9223372036854775808");
        assertThat(Rational.ofDecimal(1.0 / 3)).isEqualTo(Rational.parse("0.3333333333333333"));
        assertThat(Rational.ofDecimal(0.1 + 0.2)).isEqualTo(Rational.parse("0.30000000000000004"));
        assertThat(huge).isLessThan(infinity).isGreaterThan(infinity.negate());
        assertThat(huge.doubleBelow()).isEqualTo(Double.MAX_VALUE);
        assertThat(Rational.ONE.divide(huge).doubleAbove()).isEqualTo(Double.MIN_VALUE);
        assertThat(huge.subtract(infinity).multiply(Rational.of(-2)).floor()).isEqualTo(infinity);
        assertThatThrownBy(() -> infinity.subtract(infinity)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> infinity.multiply(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
        for (String text : List.of("", "1/0", "1/-2", "1/2/3", "0.5/2", "1e999999999", "inf", "--1")) {
            assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
        }
    }

    private static void assertFraction(Rational actual, BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        assertThat(actual.numerator()).isEqualTo(numerator.divide(common));
        assertThat(actual.denominator()).isEqualTo(denominator.divide(common));
    }

    /** Often at the edge of a long, and often a power of two or next to one. */
    private static BigInteger whole(Random random) {
        int bits = LENGTHS[random.nextInt(LENGTHS.length)];
        BigInteger size = random.nextInt(4) == 0
                ? BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1L))
                : new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }

    private static BigInteger positive(Random random) {
        return whole(random).abs().max(BigInteger.ONE);
    }
}
