package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.ScopedHandler;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;

/** The learning search against enumeration. */
class ConflictDrivenSearchTest {
    private static final Solver ALWAYS = Solver.standard().set("learningdive.mode", "always");
    private static final Solver BARE = ALWAYS.set(Parameters.PRESOLVE, false);

    private static final List<Solver> VARIANTS = List.of(
            Solver.standard(),
            BARE,
            BARE.set(Parameters.LP_FREQUENCY, -1).set("learningdive.conflicts", "2"),
            BARE.set("nogoods.enabled", "false"),
            BARE.set("objective.enabled", "false").set(Parameters.SEED, 5L),
            BARE.plugin(registry -> registry.handler("silent", "Declines to explain.", SilentHandler::new)),
            BARE.plugin(registry -> registry.handler("late", "Only checks whole points.", LateHandler::new)));

    @Test
    void solvesConstraintsWithAndWithoutExplanations() {
        long conflicts = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 280; seed++) {
            Model model = Puzzles.mixed(seed);
            double optimum = Puzzles.optimum(model);
            Result result = VARIANTS.get(seed % VARIANTS.size()).solve(model);
            assertThat(result.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(result.best().map(Solution::objective).orElse(Double.POSITIVE_INFINITY))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-9));
            conflicts += Answers.of("analysis", result).cuts();
            infeasible += Double.isFinite(optimum) ? 0 : 1;
        }
        assertThat(conflicts).isGreaterThan(1000);
        assertThat(infeasible).isBetween(10, 200);
    }

    @Test
    void solvesMipsWithContinuousAndUnboundedVariables() {
        long solutions = 0;
        for (int seed = 0; seed < 200; seed++) {
            SmallMip mip = seed % 2 == 0 ? RandomMips.any(seed) : RandomMips.pureInteger(seed);
            Result result = Answers.assertSolvesWatched(BARE.set("learningdive.conflicts", "50"), mip);
            solutions += Answers.of("learningdive", result).solutions();
        }
        assertThat(solutions).isGreaterThan(100);
    }

    @Test
    void noSolutionViolatesALearnedNogood() {
        List<List<BoundChange>> learned = new ArrayList<>();
        Solver watched =
                BARE.plugin(registry -> registry.conflictHandler("spy", "Collects.", search -> new ConflictHandler() {
                    @Override
                    public void learn(Conflict conflict) {
                        learned.add(conflict.bounds());
                    }
                }));
        int checked = 0;
        for (int seed = 0; seed < 40; seed++) {
            Model model = Puzzles.weightedRows(seed);
            learned.clear();
            watched.solve(model);
            for (double[] solution : Puzzles.solutions(model)) {
                for (List<BoundChange> nogood : learned) {
                    assertThat(nogood)
                            .anyMatch(bound -> bound.side().sign() * (bound.value() - solution[bound.variable()]) > 0);
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(300);
    }

    @Test
    void neighbourhoodsAloneComeCloseToTheOptimum() {
        Model model = Puzzles.assignment(1, 11);
        Solver alone = BARE.set("learningdive.enabled", "false")
                .set(Parameters.HEURISTICS, false)
                .set(Parameters.WORK_LIMIT, 5_000_000L)
                .plugin(registry ->
                        registry.conflictHandler("alone", "Searches neighbourhoods.", OnlyNeighbourhoods::new));
        List<Double> found = new ArrayList<>();
        alone.onIncumbent(solution -> found.add(solution.objective())).solve(model);
        double optimum = Solver.standard().solve(model).bound();
        assertThat(found.get(0)).isGreaterThan(2 * optimum);
        assertThat(found.get(found.size() - 1)).isBetween(optimum, 1.1 * optimum);
    }

    @Test
    void probesRaiseTheBoundOfAnUnfinishedSolve() {
        Result result = BARE.set(Parameters.WORK_LIMIT, 3_000_000L).solve(Puzzles.machine(14, 1));
        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        // Propagation sees only the longest task.
        assertThat(result.bound()).isBetween(15.0, 105.0);
    }

    @Test
    void improvesAWideObjectiveInFewSteps() {
        Result result = BARE.solve(Puzzles.machine(4, 10_000));
        assertThat(result.bound()).isEqualTo(100_000);
        assertThat(Answers.of("learningdive", result).solutions()).isBetween(1L, 40L);
    }

    /** The pool of a formula this small is first cleaned after some 1300 conflicts. */
    @Test
    void staysRightWhileNogoodsAreForgotten() {
        Result result = BARE.solve(Puzzles.pigeonhole(7));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(Answers.of("analysis", result).cuts()).isGreaterThan(2000);
    }

    @Test
    void restartsFollowLubysSequence() {
        assertThat(Stream.generate(new Restarts(Run.Decider.ACTIVITY, 1)::next)
                        .map(Run::conflicts)
                        .limit(8))
                .containsExactly(100L, 100L, 200L, 100L, 100L, 200L, 400L, 100L);
    }

    @Test
    void leavesIrrelevantVariablesForLast() {
        for (int favourite = 0; favourite < 3; favourite++) {
            int relevant = favourite;
            Model model = new Model("one of three");
            List<Variable> bits = List.of(model.binary("a"), model.binary("b"), model.binary("c"));
            model.add(LinearExpression.sum(bits).atLeast(2));
            DecisionGuide guide = new DecisionGuide() {
                @Override
                public boolean isRelevant(int variable) {
                    return variable == relevant;
                }
            };
            Solver guided = BARE.plugin(registry -> registry.propagator("guide", "Installs a guide.", search -> {
                search.shared(DecisionGuide.class, unused -> guide);
                return new Propagator() {};
            }));
            // The first decision is for 0, and forces the others to 1.
            assertThat(guided.solve(model).best().orElseThrow().value(bits.get(relevant)))
                    .isZero();
        }
    }

    private static final class OnlyNeighbourhoods implements ConflictHandler {
        private final Search search;
        private final ConflictDrivenSearch learning;

        OnlyNeighbourhoods(Search search) {
            this.search = search;
            learning = new ConflictDrivenSearch(search);
        }

        @Override
        public void learn(Conflict conflict) {
            learning.learn(conflict);
        }

        @Override
        public void propagateNode() {
            Strategy runs = new NeighbourhoodRuns(search, new int[0], -1, Run.Decider.ACTIVITY);
            learning.run(new Run(Run.Decider.ACTIVITY, true, 1000), 1000);
            while (!search.effort().isStopped() && !search.domain().isFailed()) {
                Run run = runs.next();
                assertThat(run.conflicts()).isLessThan(100);
                runs.ended(learning.run(run, 1000));
            }
        }
    }

    /** Gives the last open variable of an even sum its parity, and no reason. */
    private static final class SilentHandler extends ScopedHandler<Puzzles.EvenSum> {
        SilentHandler(Search search) {
            super(search, Puzzles.EvenSum.class);
        }

        @Override
        protected void propagate(int index) {
            Domain domain = search().domain();
            int[] open = Arrays.stream(scope(index))
                    .filter(variable -> !domain.isFixed(variable))
                    .toArray();
            boolean isOdd =
                    Arrays.stream(scope(index)).mapToDouble(domain::lower).sum() % 2 != 0;
            if (isOdd && open.length == 0) {
                domain.fail(this, index);
            } else if (isOdd && open.length == 1) {
                domain.tighten(open[0], Side.LOWER, domain.lower(open[0]) + 1, this, index);
            }
        }

        @Override
        public void explain(int index, Explanation explanation) {
            explanation.decline();
        }
    }

    private static final class LateHandler extends ScopedHandler<Puzzles.EvenSum> {
        LateHandler(Search search) {
            super(search, Puzzles.EvenSum.class);
        }
    }
}
