package org.cinch.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.interval.arithmetic.Curve;
import org.cinch.interval.arithmetic.Elementary;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.Power;
import org.cinch.interval.arithmetic.Sinusoid;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] SPECIAL = {
        0,
        1,
        2,
        0.1,
        Math.PI,
        Math.PI / 2,
        3 * Math.PI,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        1e-160,
        1e160,
        Double.MAX_VALUE
    };
    private static final List<Curve> CURVES = List.of(
            Elementary.EXP,
            Elementary.LOG,
            Elementary.ABS,
            Sinusoid.SIN,
            Sinusoid.COS,
            new Power(2),
            new Power(3),
            new Power(6),
            new Power(-1),
            new Power(-2),
            new Power(-3),
            new Power(0.5),
            new Power(0.3),
            new Power(2.7),
            new Power(-0.6));

    @Property(tries = 5000, seed = "1")
    void theFourOperationsHoldTheExactResult(@ForAll Random random) {
        double x = number(random);
        double y = number(random);
        Interval left = Drawn.around(random, x);
        Interval right = Drawn.around(random, y);
        BigDecimal product = Exact.of(x).multiply(Exact.of(y));
        assertThat(Exact.holdsExactly(left.plus(right), Exact.of(x).add(Exact.of(y))))
                .isTrue();
        assertThat(Exact.holdsExactly(left.minus(right), Exact.of(x).subtract(Exact.of(y))))
                .isTrue();
        assertThat(Exact.holdsExactly(left.times(right), product)).isTrue();
        assertThat(Exact.holdsExactly(left.times(y), product)).isTrue();
        assertThat(left.solving(right, Interval.of(x).times(y)).contains(x)).isTrue();
        if (y != 0) {
            BigDecimal quotient = Exact.of(x).divide(Exact.of(y), new MathContext(900));
            assertThat(Exact.holdsExactly(left.dividedBy(right), quotient)).isTrue();
        }
    }

    @Property(tries = 3000, seed = "2")
    void functionsHoldTheirValuesArgumentsAndChords(@ForAll Random random) {
        Curve curve = CURVES.get(random.nextInt(CURVES.size()));
        double x = number(random);
        BigDecimal value = x != 0 && Math.abs(x) < 1e-100 ? null : Exact.apply(curve, Exact.of(x));
        if (value == null) {
            return;
        }
        Interval range = Drawn.around(random, x);
        assertThat(Exact.holds(curve.image(range), value))
                .as("%s on %s", curve, range)
                .isTrue();
        double rounded = value.doubleValue();
        Interval tightest = new Interval(Math.nextDown(rounded), Math.nextUp(rounded));
        assertThat(curve.preimage(range, tightest).contains(x))
                .as("%s back to %s", curve, x)
                .isTrue();
        double other = range.middle();
        BigDecimal otherValue = Exact.apply(curve, Exact.of(other));
        if (curve.isRegular(range) && Math.abs(other - x) > 1e-6 && otherValue != null) {
            BigDecimal run = Exact.of(other).subtract(Exact.of(x));
            BigDecimal chord = otherValue.subtract(value).divide(run, new MathContext(50));
            assertThat(Exact.holds(curve.slope(range), chord))
                    .as("slope of %s on %s", curve, range)
                    .isTrue();
        }
    }

    @Test
    void exactResultsStayExactAndOthersAreOneStepWide() {
        assertThat(new Interval(1, 2).times(new Interval(-3, 4)).plus(Interval.ONE))
                .isEqualTo(new Interval(-5, 9));
        Interval sum = Interval.of(0.1).plus(Interval.of(0.2));
        assertThat(sum.upper()).isEqualTo(Math.nextUp(sum.lower()));
    }

    @Test
    void unboundedAndEmptyIntervals() {
        assertThat(Interval.ALL.times(Interval.ZERO).isZero()).isTrue();
        assertThat(Interval.ONE.dividedBy(Interval.ZERO).isEmpty()).isTrue();
        assertThat(Interval.ONE.dividedBy(new Interval(0, 2))).isEqualTo(new Interval(0.5, INFINITY));
        assertThat(new Interval(-0.25, 9).solving(new Interval(-1, 1), Interval.ONE))
                .isEqualTo(new Interval(1, 9));
        assertThat(Interval.EMPTY.plus(Interval.ALL).isEmpty()).isTrue();
        assertThat(Elementary.LOG.image(new Interval(-2, 0)).isEmpty()).isTrue();
        assertThat(new Power(0.5).image(new Interval(-2, -1)).isEmpty()).isTrue();
        assertThat(Sinusoid.SIN
                        .preimage(new Interval(0, 3), new Interval(0.99, 2))
                        .width())
                .isLessThan(0.3);
    }

    private static double number(Random random) {
        double size = random.nextInt(4) == 0
                ? SPECIAL[random.nextInt(SPECIAL.length)]
                : random.nextDouble() * Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(24) - 12 : 1);
        return random.nextBoolean() ? size : -size;
    }
}
