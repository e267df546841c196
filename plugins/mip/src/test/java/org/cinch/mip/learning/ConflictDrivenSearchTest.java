package org.cinch.mip.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.cinch.Solver;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.ScopedHandler;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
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
            double optimum = enumerate(model, new double[model.variables().size()], 0);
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
        assertThat(LongStream.generate(new LubyRestarts()::next).limit(8))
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

    private static double enumerate(Model model, double[] values, int next) {
        if (next == values.length) {
            Assignment point = variable -> values[variable.index()];
            boolean isFeasible = model.constraints().stream().allMatch(constraint -> constraint.isSatisfied(point));
            return isFeasible ? model.objective().value(point) : Double.POSITIVE_INFINITY;
        }
        Variable variable = model.variables().get(next);
        double best = Double.POSITIVE_INFINITY;
        for (values[next] = variable.lower(); values[next] <= variable.upper(); values[next]++) {
            best = Math.min(best, enumerate(model, values, next + 1));
        }
        return best;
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
