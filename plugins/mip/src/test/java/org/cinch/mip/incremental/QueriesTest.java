package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cinch.mip.incremental.EditedModel.INFINITY;
import static org.cinch.mip.incremental.EditedModel.assertClose;
import static org.cinch.mip.incremental.EditedModel.exactOptimum;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.mip.constraint.Indicator;
import org.cinch.mip.oracle.Answers;
import org.cinch.model.LaterObjective;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.parameter.Emphasis;
import org.cinch.parameter.Parameters;
import org.cinch.result.Repair;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Priorities and repairs against the same questions modelled by hand and solved exactly; fixed problems; gaps. */
class QueriesTest {
    private static final int TRIES = 25;

    private final Solver solver = Solver.standard();
    private final Model model = new Model("plant");
    private final Variable runs = model.binary("runs");
    private final Variable made = model.continuous("made", 0, 10);
    private final Variable bought = model.continuous("bought", 0, 10);
    private final LinearConstraint demand =
            model.add(sum(term(1, made), term(1, bought)).atLeast(6));

    @Property(tries = TRIES, seed = "1")
    void aLaterObjectiveIsBestAmongWhatTheEarlierAllows(@ForAll long seed) {
        Random random = new Random(seed);
        EditedModel edited = new EditedModel(random, random.nextBoolean(), 5);
        Model drawn = edited.model;
        LinearExpression first =
                edited.expression().times(random.nextBoolean() ? 1 : 1.0 / 64).plus(3);
        LinearExpression second = edited.expression().times(random.nextBoolean() ? 1 : 1.0 / 64);
        drawn.maximize(first);
        double best = exactOptimum(drawn);
        LaterObjective later = new LaterObjective(Sense.MINIMIZE, second, random.nextInt(2), random.nextInt(2) / 4.0);
        drawn.thenOptimize(later);
        Result result = solver.threads(random.nextInt(8) == 0 ? 2 : 1).solve(drawn);

        assertClose(result.bound(), best);
        if (Double.isFinite(best)) {
            double least = best - Math.max(later.absoluteLoss(), later.relativeLoss() * Math.abs(best));
            LinearConstraint kept = drawn.add(first.atLeast(least - 1e-12));
            drawn.minimize(second);
            assertThat(kept.isSatisfied(result.best().orElseThrow())).isTrue();
            assertClose(
                    result.status() == Status.UNBOUNDED
                            ? -INFINITY
                            : second.value(result.best().orElseThrow()),
                    exactOptimum(drawn));
        }
    }

    @Property(tries = TRIES, seed = "2")
    void aRepairIsTheCheapestAndWorks(@ForAll long seed) {
        Random random = new Random(seed);
        EditedModel edited = new EditedModel(random, random.nextBoolean(), 4);
        Model drawn = edited.model;
        edited.rows().forEach(row -> row.setSides(row.lower() + 25, row.upper() + 25));
        edited.rows().stream().filter(row -> row.lower() > row.upper()).forEach(drawn::remove);
        Map<Object, Double> prices = new HashMap<>();
        edited.rows().forEach(row -> prices.put(row, random.nextInt(4) == 0 ? INFINITY : random.nextInt(1, 9) / 16.0));
        drawn.variables()
                .forEach(variable ->
                        prices.put(variable, variable.isInteger() ? INFINITY : random.nextInt(1, 9) / 16.0));
        Repair repair = solver.repair(drawn, prices::get, prices::get);

        repair.solution().ifPresent(point -> {
            for (LinearConstraint row : edited.rows()) {
                double move = repair.rows().getOrDefault(row, 0.0);
                assertThat(row.terms()
                                .minus(move)
                                .between(row.lower(), row.upper())
                                .isSatisfied(point))
                        .isTrue();
            }
        });
        drawn.minimize(sum());
        for (Variable variable : List.copyOf(drawn.variables())) {
            if (!variable.isInteger()) {
                prices.put(
                        drawn.add(term(1, variable).between(variable.lower(), variable.upper())), prices.get(variable));
                variable.setBounds(-INFINITY, INFINITY);
            }
        }
        for (LinearConstraint row : edited.rows()) {
            for (int sign = -1; sign <= 1 && prices.get(row) < INFINITY; sign += 2) {
                Variable move = drawn.continuous(0, INFINITY);
                move.setCost(prices.get(row));
                row.setCoefficient(move, sign);
            }
        }
        assertClose(repair.cost(), exactOptimum(drawn));
    }

    @Test
    void amongTheCheapestRepairsTheObjectiveDecides() {
        demand.setSides(25, INFINITY);
        model.maximize(sum(term(1, runs), term(1, bought)));
        Repair repair = solver.repair(model, row -> INFINITY, variable -> 2);

        assertThat(repair.bounds()).isEqualTo(Map.of(bought, 5.0));
        assertThat(repair.solution().orElseThrow().objective()).isEqualTo(16);
        assertThatIllegalArgumentException().isThrownBy(() -> solver.repair(model, row -> -1, variable -> 1));
    }

    @Test
    void fixingDecidesIndicatorsAndRelaxingDropsThem() {
        model.add(new Indicator(runs, false, term(1, made).atMost(0)));
        model.minimize(sum(term(10, runs), term(1, made), term(5, bought)));

        assertThat(solver.solveRelaxation(model).bound()).isEqualTo(6);
        assertThat(solver.solveFixed(model, variable -> 1).duals().orElseThrow().dual(demand))
                .isEqualTo(1);
        assertThat(solver.solveFixed(model, variable -> 0).duals().orElseThrow().dual(demand))
                .isEqualTo(5);
        assertThat(solver.solveFixed(model, variable -> 2).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void whatMissingColumnsWouldFalsifyIsRefused() {
        IncrementalSolver open = solver.incremental(model);
        open.solveRelaxation();
        model.add(term(1, made).atLeast(20).modifiable());

        for (Runnable question : List.<Runnable>of(
                open::solveRelaxation,
                () -> solver.solveFixed(model, variable -> 0),
                () -> solver.repair(model, row -> 1, variable -> 1))) {
            assertThatIllegalArgumentException().isThrownBy(question::run).withMessageContaining("modifiable rows");
        }
    }

    @Test
    void aQuadraticObjectiveStaysInBoth() {
        model.add(sum(term(1, made), term(-10, runs)).atMost(0));
        model.minimize(term(1, made).squared().plus(sum(term(10, runs), term(20, bought))));

        assertThat(solver.solveRelaxation(model).bound()).isCloseTo(42, within(1e-5));
        assertThat(solver.solveFixed(model, variable -> 1).duals().orElseThrow().dual(demand))
                .isCloseTo(12, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-3})
    void theAbsoluteGapIsInTheModelsUnits(double unit) {
        Random random = new Random(3);
        Variable[] take = model.family("take").binary().array(25);
        for (int row = 0; row < 4; row++) {
            model.add(sum(25, item -> term(random.nextInt(1, 99), take[item])).atMost(500));
        }
        model.maximize(sum(25, item -> term(unit * random.nextInt(50, 99), take[item])));
        Result result =
                Answers.plain().set(Parameters.ABSOLUTE_GAP_LIMIT, 30 * unit).solve(model);

        assertThat(result.status()).isEqualTo(Status.GAP_LIMIT);
        assertThat(result.bound() - result.best().orElseThrow().objective()).isBetween(unit, 30 * unit);
    }

    @Property(tries = TRIES, seed = "3")
    void aPlainSearchComesFirstAndMayHandOver(@ForAll long seed) {
        Model drawn = new EditedModel(new Random(seed), true, 7).model;
        Result handedOver = solver.set(Parameters.PLAIN_NODES, 1).solve(drawn);
        Result plain = solver.emphasis(Emphasis.EASY).solve(drawn);

        assertClose(handedOver.bound(), exactOptimum(drawn));
        assertClose(plain.bound(), handedOver.bound());
        if (plain.status() == Status.OPTIMAL && drawn.variables().stream().anyMatch(Variable::isInteger)) {
            assertThat(plain.statistics().plugins())
                    .noneMatch(plugin -> plugin.kind().equals("presolver"));
        }
    }
}
