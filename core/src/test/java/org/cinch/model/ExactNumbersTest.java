package org.cinch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.term;

import java.util.List;
import org.cinch.numerics.Rational;
import org.junit.jupiter.api.Test;

class ExactNumbersTest {
    private static final Rational THIRD = Rational.of(1, 3);

    private final Model model = new Model("exact");
    private final Variable x = model.continuous("x", 0.1, 1e30);
    private final Variable y = model.continuous("y", 0, 1);

    @Test
    void aDoubleIsItsDecimal() {
        LinearConstraint row = term(0.1, x).atMost(1e-30);
        assertThat(row.terms().exactCoefficient(0)).isEqualTo(Rational.of(1, 10));
        assertThat(row.exactUpper()).isEqualTo(Rational.parse("1e-30"));
        assertThat(row.exactLower()).isEqualTo(Rational.NEGATIVE_INFINITY);
        assertThat(x.exactLower()).isEqualTo(Rational.of(1, 10));
        assertThat(x.exactUpper()).isEqualTo(Rational.POSITIVE_INFINITY);
    }

    @Test
    void oneFractionMakesAllArithmeticExact() {
        LinearExpression sum =
                term(0.1, y).plus(term(THIRD, x)).plus(term(0.2, y)).plus(0.1).times(3);
        LinearConstraint row = sum.between(0.7, 1e20);
        assertThat(row.terms().exactCoefficient(0)).isEqualTo(Rational.ONE);
        assertThat(row.terms().exactCoefficient(1)).isEqualTo(Rational.of(9, 10));
        assertThat(row.terms().exactConstant()).isEqualTo(Rational.ZERO);
        assertThat(row.exactLower()).isEqualTo(Rational.of(2, 5));
        assertThat(row.lower()).isEqualTo(0.4);
        assertThat(row.exactUpper()).isEqualTo(Rational.POSITIVE_INFINITY);
        assertThat(sum.minus(term(1, x)).variables()).containsExactly(y);
    }

    @Test
    void anEditReplacesOnlyItsOwnNumber() {
        LinearConstraint row = model.add(term(THIRD, x).plus(term(THIRD, y)).equalTo(THIRD));
        row.setCoefficient(y, 0.5);
        assertThat(row.terms().exactCoefficient(0)).isEqualTo(THIRD);
        assertThat(row.terms().exactCoefficient(1)).isEqualTo(Rational.of(1, 2));
        assertThat(row.exactUpper()).isEqualTo(THIRD);
        row.setSides(0, 0.25);
        assertThat(row.exactUpper()).isEqualTo(Rational.of(1, 4));
        y.setBounds(THIRD, Rational.parse("1e25"));
        assertThat(List.of(y.exactLower(), y.exactUpper())).containsExactly(THIRD, Rational.POSITIVE_INFINITY);
        y.setBounds(0.5, 1);
        assertThat(y.exactLower()).isEqualTo(Rational.of(1, 2));
    }
}
