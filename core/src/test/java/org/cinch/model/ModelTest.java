package org.cinch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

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
