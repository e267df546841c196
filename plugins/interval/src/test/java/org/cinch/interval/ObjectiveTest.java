package org.cinch.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.model.LinearExpression.term;

import org.cinch.Solver;
import org.cinch.interval.expression.Expression;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The first objective is a square root, whose definition would keep x from being negative. */
class ObjectiveTest {
    private final Solver solver = Solver.standard().set(Parameters.NODE_LIMIT, 1000L);
    private final Model model = new Model("replaced");
    private final Variable x = model.continuous("x", -5, 9);

    @BeforeEach
    void maximizeTheRoot() {
        Expression.of(x).sqrt().maximizeIn(model);
        assertOptimum(3);
    }

    @Test
    void aLinearObjectiveLeavesALinearModel() {
        model.minimize(term(1, x));

        assertOptimum(-5);
        assertThat(solver.solve(model).duals()).isPresent();
    }

    @Test
    void aNonlinearOneLeavesOnlyItsOwnDefinition() {
        for (int target = -4; target < 0; target++) {
            Expression.of(x).plus(Expression.of(-target)).squared().minimizeIn(model);

            assertOptimum(0);
            assertThat(model.constraints()).hasSize(1);
        }
    }

    @Test
    void aRowOnTheOldObjectiveKeepsItsMeaning() {
        LinearExpression old = model.objective();
        Constraint before = model.add(old.atLeast(2));
        model.minimize(term(1, x));
        assertOptimum(4);

        model.remove(before);
        assertOptimum(-5);

        model.add(old.atLeast(1));
        assertOptimum(1);
    }

    @Test
    void soDoABoundAndAReturnToIt() {
        LinearExpression old = model.objective();
        model.minimize(term(1, x));
        model.maximize(old);
        assertOptimum(3);

        model.minimize(term(1, x));
        old.variable(0).setBounds(2, 3);
        assertOptimum(4);
    }

    @Test
    void theOldDefinitionCanStillBeRemovedByHand() {
        Constraint definition = model.constraints().get(0);
        model.minimize(term(1, x));
        model.remove(definition);

        assertOptimum(-5);
    }

    @Test
    void anObjectiveOfAnotherModelChangesNothing() {
        Expression foreign = Expression.of(new Model("other").continuous("x", 0, 1));

        assertThatThrownBy(() -> foreign.squared().minimizeIn(model)).hasMessageContaining("another model");
        assertThat(model.variables()).hasSize(2);
        assertOptimum(3);
    }

    private void assertOptimum(double expected) {
        Result result = solver.solve(model);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.best().orElseThrow().objective()).isCloseTo(expected, within(1e-4));
    }
}
