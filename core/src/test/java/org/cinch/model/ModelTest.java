package org.cinch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModelTest {
    private final Model model = new Model("mine");
    private final Variable x = model.continuous("x", -1e20, 1e30);
    private final Variable y = model.binary("y");

    @Test
    void termsInOneVariableAddUpAndTheConstantMovesToTheSides() {
        LinearConstraint row =
                sum(term(2, y), term(1, x), term(3, y), term(-1, x)).plus(4).between(5, 1e20);

        assertThat(row.variables()).containsExactly(y);
        assertThat(row.terms().coefficient(0)).isEqualTo(5);
        assertThat(row.lower()).isEqualTo(1);
        assertThat(row.upper()).isInfinite();
        assertThat(x.lower()).isInfinite();
    }

    @Test
    void expressionsCombine() {
        LinearExpression first = sum(term(2, x), term(3, y)).plus(1);
        assertThat(first.plus(term(1, y))).hasToString("2 x + 4 y + 1");
        assertThat(first.minus(term(2, x).plus(3)).minus(1)).hasToString("3 y - 3");
        assertThat(first.times(-2)).hasToString("-4 x - 6 y - 2");
        assertThatIllegalArgumentException().isThrownBy(() -> first.times(Double.NaN));
    }

    @Property(seed = "1", tries = 300)
    void sumOfArraysIsThatOfTheBuilder(@ForAll Random random) {
        Variable[] variables = {x, random.nextBoolean() ? x : y, random.nextBoolean() ? x : y};
        double[] coefficients = random.ints(3, -1, 3).asDoubleStream().toArray();
        int start = random.nextInt(3);
        int end = start + random.nextInt(4 - start);
        LinearExpression.Builder expected = LinearExpression.builder();
        for (int position = start; position < end; position++) {
            expected.add(coefficients[position], variables[position]);
        }

        LinearExpression actual = sum(coefficients, variables, start, end);
        Arrays.fill(coefficients, 9);

        assertThat(actual).hasToString(expected.build().toString());
    }

    @Test
    void refusesNanAndForeignVariablesAtTheCall() {
        Variable foreign = new Model("theirs").binary("z");

        assertThatIllegalArgumentException().isThrownBy(() -> term(Double.NaN, x));
        assertThatIllegalArgumentException().isThrownBy(() -> term(1, x).atMost(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.integer("w", 0, Double.NaN))
                .withMessageContaining("'w'");
        assertThatIllegalArgumentException().isThrownBy(() -> model.binary("y")).withMessageContaining("already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sum(term(1, x), term(1, foreign)))
                .withMessageContaining("theirs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.add(term(1, foreign).atMost(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> model.minimize(term(1, foreign)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sum(new double[] {1, 1}, new Variable[] {foreign, y}, 0, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> sum(new double[] {Double.NaN}, new Variable[] {y}, 0, 1));
        assertThat(model.variables()).containsExactly(x, y);
    }

    @Test
    void cannotBeEditedWhileFrozen() {
        assertThatIllegalStateException()
                .isThrownBy(() -> model.whileFrozen(() -> model.binary("late")))
                .withMessageContaining("being solved");
        assertThat(model.binary("late").index()).isEqualTo(2);
    }
}
