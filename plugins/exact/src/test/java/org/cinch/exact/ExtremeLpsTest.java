package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

/** Compares both modes with an oracle on generated LPs, as many as the property {@code cinch.extreme} says. */
class ExtremeLpsTest {
    private static final int COUNT = Integer.getInteger("cinch.extreme", 400);

    private final Solver solver = Solver.standard();

    @Test
    void theOrdinaryModeMisjudgesNoLpThatHasASolution() {
        assertAll((model, truth) -> isRight(model, solver.solve(model), truth.status));
    }

    /** The nearest double to one value of this LP's optimum is a whole number, beside a big M. */
    @Test
    void anExactOptimumIsRoundedToASolution() {
        Model model = ExtremeLps.generate(140_406);
        assertThat(isRight(model, solver.solve(model), Status.OPTIMAL)).isTrue();
    }

    @Test
    void theExactModeIsNeverWrong() {
        ExactSolver exact = ExactSolver.of(solver);
        assertAll((model, truth) -> isRight(model, exact.solve(model), truth));
    }

    private static void assertAll(BiPredicate<Model, Tableau> isRight) {
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < COUNT; seed++) {
            Model model = ExtremeLps.generate(seed);
            try {
                if (!isRight.test(model, new Tableau(model))) {
                    wrong.add(model.name());
                }
            } catch (RuntimeException fault) {
                wrong.add(model.name() + ": " + fault);
            }
        }
        assertThat(wrong).isEmpty();
    }

    /** An infeasible LP may have a solution within the tolerances. All others must have the oracle's status. */
    private static boolean isRight(Model model, Result result, Status truth) {
        boolean feasible = result.best()
                .filter(point -> model.constraints().stream().allMatch(row -> row.isSatisfied(point)))
                .isPresent();
        return feasible != (result.status() == Status.INFEASIBLE)
                && (result.status() == truth || truth == Status.INFEASIBLE);
    }

    private static boolean isRight(Model model, ExactResult result, Tableau truth) {
        if (result.status() != truth.status || truth.status != Status.OPTIMAL) {
            return result.status() == truth.status;
        }
        Rational least = result.best()
                .orElseThrow()
                .objective()
                .multiply(Rational.ofBinary(model.sense().sign()));
        return truth.hasOptimum(least.numerator(), least.denominator());
    }
}
