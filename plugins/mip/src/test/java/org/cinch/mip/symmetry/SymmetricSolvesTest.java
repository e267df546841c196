package org.cinch.mip.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.Opaque;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.BranchingRule;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Propagator;
import org.cinch.plugin.Split;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** Symmetric models against enumeration. Each test also counts the solves in which symmetry has been used. */
class SymmetricSolvesTest {
    private final Solver standard = Solver.standard();

    /** Without cuts and heuristics, small models grow trees, and a lost optimum is not found by other means. */
    private final Solver branching = standard.set(Parameters.CUTS, false)
            .set(Parameters.HEURISTICS, false)
            .set("reliability.observations", "0");

    /** Its random choices reach the paths that a good rule avoids. */
    private final Solver erratic = branching
            .set("orbitopefix.enabled", "false")
            .plugin(registry -> registry.branchingRule("erratic", "Splits at random.", SymmetricSolvesTest::atRandom)
                    .priority(5000));

    @Example
    void withDefaultSettings() {
        assertUsed(
                600,
                5,
                seed -> Answers.assertSolves(
                        standard, seed % 10 == 0 ? SymmetricMips.makespan(seed) : SymmetricMips.mip(seed)));
    }

    @Example
    void withTreesAndRestarts() {
        List<Result> results =
                assertUsed(2000, 200, seed -> Answers.assertSolves(varied(seed), SymmetricMips.mip(seed)));
        assertThat(results)
                .anyMatch(result -> isUsed(result) && result.statistics().restarts() > 0);
    }

    @Example
    void withRandomBranchingAndAnotherPluginThatNarrows() {
        Solver solver = erratic.plugin(registry ->
                registry.propagator("narrower", "Keeps a job off a machine.", search -> new Propagator() {
                    @Override
                    public boolean narrow(Split split) {
                        // Any job can do without any one machine, so it empties the part that the other would defer to.
                        boolean first = search.tree().current().depth() == 0
                                && search.problem().isInteger(split.variable());
                        if (first) {
                            split.up().tighten(split.variable(), Side.UPPER, 0);
                        }
                        return first;
                    }
                }));
        assertUsed(
                40,
                30,
                seed -> Answers.assertSolves(
                        solver.set(Parameters.PRESOLVE, false).set(Parameters.SEED, seed),
                        SymmetricMips.makespan(seed)));
        assertUsed(
                300,
                30,
                seed -> Answers.assertSolves(erratic.set(Parameters.LP_FREQUENCY, -1), SymmetricMips.mip(seed)));
    }

    @Example
    void presolveGivesACliqueItsColours() {
        Result result = branching.set("probing.enabled", "false").solve(colouring(6, 6));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics().lpIterations()).isZero();
        List<Result> results = LongStream.range(0, 60)
                .mapToObj(seed -> Answers.assertSolves(branching, SymmetricMips.makespan(seed)))
                .toList();
        assertThat(results)
                .filteredOn(solved -> Answers.of("orbitopefix", solved).reductions() > 1)
                .hasSizeGreaterThan(30);
    }

    /** No decision defers in debug mode, so these reductions are the deductions. */
    @Example
    void deductionsKeepTheDebugSolution() {
        assertUsed(400, 5, seed -> Answers.assertSolvesWatched(varied(seed), SymmetricMips.mip(seed)));
    }

    @Example
    void variablesOfOtherConstraintsStayInPlace() {
        assertUsed(600, 30, seed -> {
            SmallMip mip = SymmetricMips.mip(seed);
            Model model = mip.toModel();
            int column = new Random(seed).nextInt(4);
            model.add(new Opaque(
                    LinearExpression.builder()
                            .add(1, model.variables().get(column))
                            .build()
                            .atMost(0),
                    true));
            mip.row(0, Map.of(column, 1L), 0);
            Result result = varied(seed).solve(model);
            double found = result.best().map(Solution::objective).orElse(SmallMip.INFINITY);
            assertThat(found).as("%s", mip).isCloseTo(Enumeration.optimum(mip), within(1e-5));
            return result;
        });
    }

    @Example
    void branchingOnRowsSuspendsIt() {
        Solver solver = branching.plugin(
                registry -> registry.branchingRule("rows", "Splits by rows.", SymmetricSolvesTest::byRows)
                        .priority(5000));
        assertUsed(600, 30, seed -> Answers.assertSolves(solver, SymmetricMips.mip(seed)));
    }

    @Example
    void subproblemsMayGoToAnotherThread() {
        Solver solver = erratic.threads(2).set("threads.roundWork", "100").set("threads.soloWork", "0");
        assertUsed(40, 20, seed -> Answers.assertSolves(solver, SymmetricMips.makespan(seed)));
    }

    @Example
    void aCheckpointMayBeResumedWithOtherPresolve() throws IOException {
        Path file = Files.createTempFile("symmetric", ".checkpoint");
        try {
            assertUsed(40, 20, seed -> {
                SmallMip mip = SymmetricMips.makespan(seed);
                assertThat(file.toFile().delete()).isTrue();
                Result stopped = erratic.checkpoint(file)
                        .set(Parameters.NODE_LIMIT, 10 + seed)
                        .solve(mip.toModel());
                Answers.assertSolves(
                        erratic.set(Parameters.PRESOLVE, seed % 2 == 0)
                                .set("orbitopefix.enabled", "true")
                                .resume(file),
                        mip);
                return stopped;
            });
        } finally {
            Files.deleteIfExists(file);
        }
    }

    @Example
    void aRankingListsEveryImage() {
        List<Solution> ranked = branching.solveBest(colouring(3, 3), 7).solutions();
        assertThat(ranked).hasSize(6);
    }

    @Example
    void aColouringNeedsATenthOfTheNodes() {
        Solver solver = Answers.plain().set("reliability.observations", "0");
        Result with = solver.solve(colouring(7, 6));
        Result without = solver.set("symmetry.enabled", "false").solve(colouring(7, 6));
        assertThat(with.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(10 * with.statistics().nodes())
                .isLessThan(without.statistics().nodes());
    }

    private Solver varied(long seed) {
        Random random = new Random(seed * 7919);
        return branching
                .set(Parameters.SEED, seed)
                .set(Parameters.PRESOLVE, random.nextBoolean())
                .set(Parameters.CUTS, random.nextInt(5) == 0)
                .set(Parameters.HEURISTICS, random.nextInt(5) == 0)
                .set(Parameters.LP_FREQUENCY, random.nextInt(5) == 0 ? -1 : 1)
                .set("reliability.observations", random.nextBoolean() ? "0" : "2");
    }

    /** Splits any open integer, now and then by children of its own, which don't defer. */
    private static BranchingRule atRandom(Search search) {
        return branching -> {
            Domain domain = search.domain();
            int[] open = IntStream.range(0, domain.size())
                    .filter(column -> domain.isInteger(column) && !domain.isFixed(column))
                    .toArray();
            if (open.length == 0) {
                return Enforcement.INFEASIBLE;
            }
            int column = open[search.random().nextInt(open.length)];
            double below =
                    domain.lower(column) + search.random().nextInt((int) (domain.upper(column) - domain.lower(column)));
            if (search.random().nextInt(6) > 0) {
                branching.split(column, below);
            } else {
                branching.addChild().tighten(column, Side.UPPER, below);
                branching.addChild().tighten(column, Side.LOWER, below + 1);
            }
            return Enforcement.BRANCHED;
        };
    }

    /** Splits the root's children by rows, below which the decisions no longer describe a node. */
    private static BranchingRule byRows(Search search) {
        return branching -> {
            int depth = search.tree().current().depth();
            assertThat(search.tree().decisions() == null).isEqualTo(depth > 1);
            if (depth != 1) {
                return Enforcement.INFEASIBLE;
            }
            int[] column = {branching.variable(0)};
            double below = Math.floor(branching.value(0));
            branching.addChild().add(Row.of(-SmallMip.INFINITY, column, new double[] {1}, below));
            branching.addChild().add(Row.of(below + 1, column, new double[] {1}, SmallMip.INFINITY));
            return Enforcement.BRANCHED;
        };
    }

    /** The colourings of a complete graph, with a row per edge and colour. */
    private static Model colouring(int vertices, int colours) {
        Model model = new Model("colouring");
        Variable[][] has = new Variable[vertices][colours];
        for (int vertex = 0; vertex < vertices; vertex++) {
            LinearExpression.Builder some = LinearExpression.builder();
            for (int colour = 0; colour < colours; colour++) {
                has[vertex][colour] = model.binary("x" + vertex + "_" + colour);
                some.add(1, has[vertex][colour]);
                for (int other = 0; other < vertex; other++) {
                    model.add(LinearExpression.builder()
                            .add(1, has[vertex][colour])
                            .add(1, has[other][colour])
                            .build()
                            .atMost(1));
                }
            }
            model.add(some.build().between(1, 1));
        }
        return model;
    }

    private static List<Result> assertUsed(int solves, int leastUses, LongFunction<Result> solve) {
        List<Result> results = LongStream.range(0, solves).mapToObj(solve).toList();
        assertThat(results.stream().filter(SymmetricSolvesTest::isUsed).count()).isGreaterThanOrEqualTo(leastUses);
        return results;
    }

    private static boolean isUsed(Result result) {
        return Answers.of("symmetry", result).reductions() > 0;
    }
}
