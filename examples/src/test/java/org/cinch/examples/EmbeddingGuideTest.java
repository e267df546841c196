package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.cinch.Solver;
import org.cinch.mip.decision.SearchOrder;
import org.cinch.mip.decision.ValueChoice;
import org.cinch.mip.decision.VariableChoice;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of the guide to embedding, with what it should give. */
class EmbeddingGuideTest {
    private final Solver solver = Solver.standard();
    private final Model model = new Model("plan");
    private final Variable chairs = model.integer("chairs", 0, 10);
    private final Variable tables = model.integer("tables", 0, 2);

    EmbeddingGuideTest() {
        model.add("boards", sum(term(6, chairs), term(4, tables)).atMost(25));
        model.maximize(sum(term(5, chairs), term(4, tables)));
    }

    @Test
    void changeAndSolveAgain() {
        Solution plan = solver.solve(model).best().orElseThrow();
        model.add("order", term(1, tables).atLeast(2));
        Result revised = solver.startFrom(plan).solve(model);

        assertThat(revised.bound()).isEqualTo(18);
    }

    @Test
    void ranking() {
        List<Solution> podium = solver.solveBest(model, 3).solutions();

        assertThat(podium).extracting(Solution::objective).containsExactly(20.0, 19.0, 18.0);
    }

    @Test
    void listing() {
        List<Solution> all = new ArrayList<>();
        model.add(
                SearchOrder.strict(new SearchOrder.Step(List.of(chairs), VariableChoice.INPUT_ORDER, ValueChoice.MAX)));
        Result result = solver.enumerate(model, List.of(chairs), all::add);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(all).extracting(plan -> plan.value(chairs)).containsExactly(4.0, 3.0, 2.0, 1.0, 0.0);
    }

    @Test
    void marginalValues() {
        Model diet = new Model("diet");
        Variable oats = diet.continuous("oats", 0, Double.POSITIVE_INFINITY);
        Variable milk = diet.continuous("milk", 0, Double.POSITIVE_INFINITY);
        LinearConstraint protein = diet.add(sum(term(4, oats), term(8, milk)).atLeast(56));
        diet.minimize(sum(term(3, oats), term(9, milk)));
        Result result = solver.solve(diet);
        double price = result.duals().orElseThrow().dual(protein); // 0.75
        double excess = result.duals().orElseThrow().reducedCost(milk); // 3
        double spare = result.best().orElseThrow().slack(protein); // 0

        assertThat(List.of(price, excess, spare)).containsExactly(0.75, 3.0, 0.0);
    }

    @Test
    void watchingAndCancelling() {
        AtomicBoolean cancelled = new AtomicBoolean();
        List<Solution> found = new ArrayList<>();
        Result result = solver.onIncumbent(found::add).stopWhen(cancelled::get).solve(model);

        assertThat(found.get(found.size() - 1).objective()).isEqualTo(result.bound());
    }

    @Test
    void threadsAndCheckpoints(@TempDir Path folder) {
        Path file = folder.resolve("plan.ckpt");
        solver.threads(4).checkpoint(file).timeLimit(Duration.ofHours(8)).solve(model);
        Result result = solver.threads(2).resume(file).checkpoint(file).solve(model);

        assertThat(result.bound()).isEqualTo(20);
        assertThat(result.statistics().nodes()).isZero();
    }

    @Test
    void explaining() {
        model.add("rush", term(1, chairs).atLeast(5));
        InfeasibleSubset why = solver.explain(model); // boards, rush, and the lower bound of tables

        assertThat(why.constraints()).extracting(InfeasibleSubset.Member::name).containsExactly("boards", "rush");
        assertThat(why.lowerBounds()).containsExactly(tables);
    }

    @Test
    void lazyConstraints() {
        model.add(Constraint.lazy(List.of(chairs, tables), (point, violated) -> {
            if (point.value(chairs) > 4 * point.value(tables)) {
                violated.accept(sum(term(1, chairs), term(-4, tables)).atMost(0));
            }
        }));

        assertThat(solver.solve(model).bound()).isEqualTo(19);
    }

    @Test
    void messagesGoToLog4j() {
        StringWriter log = new StringWriter();
        WriterAppender appender =
                WriterAppender.createAppender(PatternLayout.createDefaultLayout(), null, log, "test", false, true);
        Logger logger = (Logger) LogManager.getLogger("org.cinch.presolve");
        appender.start();
        logger.addAppender(appender);
        logger.setAdditive(false);
        logger.setLevel(Level.INFO);
        try {
            solver.solve(model);
        } finally {
            logger.removeAppender(appender);
        }

        assertThat(log.toString()).contains("rows are left");
    }
}
