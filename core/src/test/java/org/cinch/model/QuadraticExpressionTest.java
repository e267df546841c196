package org.cinch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;
import static org.cinch.model.QuadraticExpression.product;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuadraticExpressionTest {
    private final Model model = new Model("quadratic");
    private final Variable x = model.continuous("x", 0, 9);
    private final Variable y = model.continuous("y", 0, 9);

    @Test
    void productsAreMultipliedOutMergedAndCancelled() {
        LinearExpression both = sum(term(1, x), term(1, y));
        assertThat(both.minus(3).squared()).hasToString("x^2 + 2 x * y + y^2 - 6 x - 6 y + 9");
        assertThat(both.times(term(1, x).minus(term(1, y)))).hasToString("x^2 - y^2");
        assertThat(product(2, x, y).minus(product(2, y, x)).size()).isZero();
        assertThat(QuadraticExpression.form(new double[][] {{1, 2}, {3, 4}}, List.of(x, y))
                        .value(variable -> variable.index() + 2))
                .isEqualTo(4 + 5 * 6 + 4 * 9);
    }

    @Test
    void aConstraintMovesTheConstantToItsSides() {
        QuadraticConstraint row = product(1, x, y).plus(term(2, x)).plus(1).between(4, 9);
        assertThat(row).hasToString("3 <= x * y + 2 x <= 8");
        assertThat(row.variables()).containsExactly(x, y);
        assertThat(row.isSatisfied(variable -> 2)).isTrue();
        assertThat(row.isSatisfied(variable -> 2.00001)).isFalse();
        assertThat(row.isSatisfied(variable -> 0.99999)).isFalse();
    }

    @Test
    void anObjectiveIsDefinedOnlyWhileItIsInUse() {
        QuadraticExpression square = product(1, x, x);
        model.minimize(square);
        model.maximize(model.objective());
        assertThat(model.quadraticObjective()).containsSame(square);
        model.minimize(product(1, y, y));
        assertThat(model.constraints()).singleElement().hasToString("y^2 - objective_ = 0");
        model.minimize(square.minus(square).plus(term(1, y)));
        assertThat(model.constraints()).isEmpty();
        assertThat(model.quadraticObjective()).isEmpty();
    }

    @Test
    void badArgumentsAreRefused() {
        Variable foreign = new Model("other").binary("z");
        assertThatThrownBy(() -> product(1, x, foreign)).hasMessageContaining("another model");
        assertThatThrownBy(() -> product(1, x, y).plus(term(1, foreign))).hasMessageContaining("another model");
        assertThatThrownBy(() -> model.minimize(product(1, foreign, foreign))).hasMessageContaining("another model");
        assertThatThrownBy(() -> product(Double.NaN, x, y)).hasMessageContaining("finite");
        assertThatThrownBy(() -> QuadraticExpression.form(new double[2][1], List.of(x, y)))
                .hasMessageContaining("square matrix");
    }
}
