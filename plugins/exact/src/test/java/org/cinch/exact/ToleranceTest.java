package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.parameter.Parameters;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models on which a tolerance changes the answer. */
class ToleranceTest {
    private final Model model = new Model("close");

    @TempDir
    Path folder;

    @Test
    void aRowThatIsMissedByABillionthIsViolated() throws IOException {
        Variable x = model.continuous("x", 0, 0.5);
        Variable y = model.binary("y");
        model.add(sum(term(1, x), term(1, y)).atLeast(1.500000001));
        assertThat(Solver.standard().solve(model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(exact().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aTinyDemandStillPaysItsFixedCost() throws IOException {
        Variable flow = model.continuous("flow", 0, 10);
        Variable open = model.binary("open");
        model.add(term(1, flow).atLeast(1e-9));
        model.add(term(1, flow).minus(term(10, open)).atMost(0));
        model.minimize(sum(term(1, flow), term(100, open)));
        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isLessThan(1);
        assertThat(objective()).isEqualTo(Rational.parse("100.000000001"));
    }

    @Test
    void aDecimalIsNotAThird() throws IOException {
        Variable x = model.integer("x", 0, 9);
        model.add(term(0.3333333334, x).atMost(1));
        model.maximize(term(1, x));
        assertThat(Solver.standard().solve(model).best().orElseThrow().objective())
                .isEqualTo(3);
        assertThat(objective()).isEqualTo(Rational.of(2));
    }

    @Test
    void costsThatAreEqualAsDoublesAreToldApart() throws IOException {
        Variable x = model.binary("x");
        Variable y = model.binary("y");
        Variable z = model.binary("z");
        Rational more = Rational.parse("1.00000000000000000000000001");
        model.add(sum(term(1, x), term(1, y), term(1, z)).atMost(1));
        model.maximize(sum(term(1, x), term(more, y), term(1, z)));
        assertThat(objective()).isEqualTo(more);
    }

    @Test
    void aCostBelowEveryToleranceCanBeUnbounded() throws IOException {
        Variable x = model.continuous("x", 0, Double.POSITIVE_INFINITY);
        Variable y = model.integer("y", 0, Double.POSITIVE_INFINITY);
        model.add(term(1, x).minus(term(2, y)).atLeast(0.5));
        model.minimize(term(1, x).minus(term(Rational.parse("2.00000000000000000001"), y)));
        assertThat(Solver.standard().solve(model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(exact().status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void anUnboundedRelaxationMayHaveNoIntegerPoint() throws IOException {
        Variable x = model.continuous("x", 0, Double.POSITIVE_INFINITY);
        Variable y = model.integer("y", 0, 9);
        Variable z = model.integer("z", 0, 9);
        model.add(sum(term(3, y), term(5, z)).equalTo(7));
        model.maximize(term(1, x));
        Solver solver = Proofs.PLAIN.set(Parameters.PRESOLVE, false);
        assertThat(Proofs.solveAndVerify(solver, model, folder).status()).isEqualTo(Status.INFEASIBLE);
    }

    private ExactResult exact() throws IOException {
        return Proofs.solveAndVerify(Solver.standard(), model, folder);
    }

    private Rational objective() throws IOException {
        return exact().best().orElseThrow().objective();
    }
}
