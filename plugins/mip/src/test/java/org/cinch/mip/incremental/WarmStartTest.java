package org.cinch.mip.incremental;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cinch.mip.incremental.EditedModel.INFINITY;
import static org.cinch.mip.incremental.EditedModel.assertClose;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.IncrementalSolver;
import org.cinch.Solver;
import org.cinch.format.BasisFiles;
import org.cinch.lp.BasisStatus;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.DecimalMip;
import org.cinch.model.Constraint;
import org.cinch.model.Family;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Basis;
import org.cinch.result.Duals;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is kept is used, and is dropped when an edit or a fault has spoilt it. */
class WarmStartTest {
    private final Solver solver = Solver.standard();
    private final Random random = new Random(1);
    private final Model model = new Model("packing");
    private final List<LinearConstraint> rows = new ArrayList<>();

    @Test
    void eachKindOfEditTakesAFractionOfTheColdPivots() {
        Variable[] take = pack(model.family("take").continuous(0, 9), 80, 50);
        IncrementalSolver open = solver.incremental(model);
        long cold = open.solve().statistics().lpIterations();

        for (Runnable edit : List.<Runnable>of(
                () -> {},
                () -> rows.forEach(row -> row.setSides(-INFINITY, row.upper() + random.nextInt(3))),
                () -> take[0].setCost(70),
                () -> rows.get(3).setCoefficient(take[0], 17),
                () -> model.remove(rows.get(7)),
                () -> model.removeVariables(List.of(take[2], take[3])),
                () -> model.binary().setInteger(false))) {
            edit.run();
            Result warm = open.solve();
            assertClose(warm.bound(), solver.solve(model).bound());
            assertThat(warm.statistics().lpIterations()).isLessThan(cold / 3);
        }
    }

    @Test
    void aBasisPassesThroughAFileToAnotherSolver(@TempDir Path folder) throws IOException {
        pack(model.family("take it").continuous(0, 1), 30, 12);
        rows.forEach(row -> row.setSides(row.upper() - 40, row.upper()));
        IncrementalSolver first = solver.incremental(model);
        Result cold = first.solve();
        BasisFiles.write(folder.resolve("packing.bas.gz"), model, first.basis().orElseThrow());
        Basis read = BasisFiles.read(folder.resolve("packing.bas.gz"), model);
        IncrementalSolver second = solver.incremental(model);
        second.setBasis(read);
        Result warm = second.solve();

        assertThat(read).isEqualTo(first.basis().orElseThrow());
        assertThat(read.rows().values()).contains(BasisStatus.AT_LOWER, BasisStatus.AT_UPPER);
        assertThat(warm.statistics().lpIterations()).isZero();
        assertClose(warm.bound(), cold.bound());
    }

    @Property(tries = 30, seed = "1")
    void anyBasisIsSafe(@ForAll long seed) {
        Random draws = new Random(seed);
        EditedModel edited = new EditedModel(draws, false, 8);
        Map<Variable, BasisStatus> variables = new HashMap<>();
        Map<LinearConstraint, BasisStatus> lines = new HashMap<>();
        edited.model.variables().forEach(variable -> variables.put(variable, BasisStatus.values()[draws.nextInt(4)]));
        edited.rows().forEach(row -> lines.put(row, BasisStatus.values()[draws.nextInt(4)]));
        edited.edit();
        IncrementalSolver open = solver.incremental(edited.model);
        open.setBasis(new Basis(variables, lines));

        assertClose(open.solve().bound(), solver.solve(edited.model).bound());
    }

    @Test
    void anAnswerOutlivesEdits() {
        Variable[] take = pack(model.family("take").continuous(0, 9), 12, 5);
        IncrementalSolver open = solver.incremental(model);
        Duals duals = open.solve().duals().orElseThrow();
        List<Object> before =
                List.of(duals.reducedCost(take[9]), open.ranging().orElseThrow().cost(take[9]));
        model.removeVariables(List.of(take[0]));
        rows.get(0).setCoefficient(take[9], 100);

        assertThat(List.<Object>of(
                        duals.reducedCost(take[9]), open.ranging().orElseThrow().cost(take[9])))
                .isEqualTo(before);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open.ranging().orElseThrow().cost(model.binary()));
    }

    @Test
    void aWarmSolveHeedsCallbacksAndSurvivesTheirFaults() {
        Variable[] take = pack(model.family("take").continuous(0, 9), 12, 5);
        AtomicBoolean stops = new AtomicBoolean();
        List<Solution> heard = new ArrayList<>();
        IncrementalSolver open = solver.stopWhen(stops::get)
                .onIncumbent(found -> {
                    heard.add(found);
                    if (heard.size() == 2) {
                        throw new IllegalStateException("mine");
                    }
                })
                .incremental(model);
        open.solve();
        take[0].setCost(500);
        stops.set(true);
        assertThat(open.solve().status()).isEqualTo(Status.INTERRUPTED);
        assertThat(open.ranging()).isEmpty();
        stops.set(false);
        assertThatThrownBy(open::solve).isInstanceOf(SolveException.class).hasMessage("a callback failed: mine");
        assertClose(open.solve().bound(), solver.solve(model).bound());
    }

    @Test
    void aRestrictionThatKeepsTheOptimumNeedsNoSearch() {
        Variable[] take = pack(model.family("take").binary(), 14, 3);
        IncrementalSolver open = solver.incremental(model);
        Solution best = open.solve().best().orElseThrow();
        model.add(sum(take).atMost(sum(take).value(best)));
        Result again = open.solve();

        assertThat(again.status()).isEqualTo(Status.OPTIMAL);
        assertThat(again.bound()).isEqualTo(best.objective());
        assertThat(again.statistics().work()).isZero();
    }

    @Test
    void theLastIntegersAreCompletedWhereTheLastSolutionFails() {
        Variable[] take = pack(model.family("take").binary(), 14, 3);
        Variable overtime = model.continuous(0, 100);
        overtime.setCost(-9);
        rows.forEach(row -> row.setCoefficient(overtime, -1));
        IncrementalSolver open = solver.incremental(model);
        open.solve();
        rows.get(0).setCoefficient(take[0], 1);
        rows.get(1).setSides(-INFINITY, rows.get(1).upper() - 40);

        assertThat(Answers.of("start", open.solve()).solutions()).isPositive();
    }

    @Test
    void theHistorySparesStrongBranching() {
        Variable[] take = pack(model.family("take").binary(), 20, 4);
        Solver plain = Answers.plain();
        IncrementalSolver open = plain.incremental(model);
        Solution best = open.solve().best().orElseThrow();
        take[0].setCost(model.objective().coefficient(take[0]) + 1);

        assertThat(Answers.of("reliability", open.solve()).work())
                .isLessThan(Answers.of("reliability", plain.startFrom(best).solve(model))
                                .work()
                        / 2);
    }

    @Test
    void cutsStayUntilAnEditAdmitsMore() {
        Variable[] take = pack(model.family("take").binary(), 20, 4);
        List<Integer> cutsAtFirstLp = new ArrayList<>();
        IncrementalSolver open = solver.onProgress(at -> {
                    if (at.milestone() == Progress.Milestone.ROOT_LP) {
                        cutsAtFirstLp.add(at.cuts());
                    }
                })
                .incremental(model);
        List<Boolean> hasCuts = new ArrayList<>();
        for (Runnable edit : List.<Runnable>of(
                () -> {},
                () -> take[0].setCost(60),
                () -> model.removeVariables(List.of(take[0])),
                () -> rows.get(0).setSides(-INFINITY, rows.get(0).upper() + 9))) {
            edit.run();
            cutsAtFirstLp.clear();
            assertClose(open.solve().bound(), solver.solve(model).bound());
            hasCuts.add(!cutsAtFirstLp.isEmpty() && cutsAtFirstLp.get(0) > 0);
        }

        assertThat(hasCuts).containsExactly(false, true, true, false);
    }

    /** Twin columns and one-sided costs invite the reductions that kept cuts must not rest on. */
    @Property(tries = 6, seed = "2")
    void keptCutsHoldUnderAnyObjective(@ForAll long seed) {
        Random draws = new Random(seed);
        Model twins = new Model("twins");
        Variable[] take = twins.family("take").binary().array(12);
        for (int row = 0; row < 3; row++) {
            int[] weights = draws.ints(6, 5, 40).toArray();
            twins.add(sum(12, item -> term(weights[item / 2], take[item])).atMost(110));
        }
        IncrementalSolver open = solver.threads(draws.nextInt(1, 3)).incremental(twins);
        for (int step = 0; step < 6; step++) {
            int[] costs = draws.ints(12, -40, 8).toArray();
            int period = step < 2 ? 2 : 1;
            twins.minimize(sum(12, item -> term(costs[item / period], take[item])));
            take[draws.nextInt(12)].setBounds(0, 1 - step / 5);

            assertClose(open.solve().bound(), (double)
                    DecimalMip.of(twins).binaryOptimum().orElseThrow());
        }
    }

    @Test
    void aCallbackMayChangeItsMindBetweenSolves() {
        Variable[] take = pack(model.family("take").binary(), 10, 2);
        AtomicInteger most = new AtomicInteger();
        model.add(Constraint.lazy(
                List.of(take), (point, violated) -> violated.accept(sum(take).atMost(most.get()))));
        IncrementalSolver open = solver.incremental(model);

        for (int count : new int[] {2, 3, 1}) {
            most.set(count);
            assertThat(sum(take).value(open.solve().best().orElseThrow())).isEqualTo(count);
        }
    }

    private Variable[] pack(Family family, int items, int resources) {
        Variable[] take = family.array(items);
        for (int resource = 0; resource < resources; resource++) {
            rows.add(model.add(sum(items, item -> term(random.nextInt(1, 40), take[item]))
                    .atMost(8 * items)));
        }
        model.maximize(sum(items, item -> term(random.nextInt(20, 60), take[item])));
        return take;
    }
}
