package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.exact.Proofs.statistics;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.parameter.Parameters;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each technique fires, and leaves a certificate that holds. */
class TechniquesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final Solver NO_CUTS = Solver.standard().set(Parameters.CUTS, false);

    @TempDir
    Path folder;

    @Test
    void cutsShortenTheSearch() throws IOException {
        Model model = RandomModels.lotSizing(1, 3, 6);
        ExactResult cut = solve(Solver.standard(), model);
        ExactResult plain = solve(NO_CUTS, model);
        assertThat(cut.bound()).isEqualTo(plain.bound());
        assertThat(statistics(cut, "exactmir").cuts()).isPositive();
        assertThat(statistics(cut, "exactgomory").cuts()).isPositive();
        assertThat(nodes(cut)).isLessThan(nodes(plain));
    }

    @Test
    void knapsacksArePropagatedCutAndFixed() throws IOException {
        ExactResult result = solve(Solver.standard(), RandomModels.knapsacks(1, 22, 3));
        assertThat(statistics(result, "exactrows").reductions()).isPositive();
        assertThat(statistics(result, "exactreducedcost").reductions()).isPositive();
        assertThat(statistics(result, "reliability").reductions()).isPositive();
        assertThat(statistics(result, "exactknapsack").cuts()).isPositive();
        assertThat(statistics(result, "ordinarysolve").solutions()).isPositive();
    }

    @Test
    void anOddCycleIsCutOff() throws IOException {
        Model model = new Model("cycle");
        List<Variable> nodes =
                IntStream.range(0, 9).mapToObj(node -> model.binary()).toList();
        for (int node = 0; node < nodes.size(); node++) {
            model.add(sum(List.of(nodes.get(node), nodes.get((node + 1) % nodes.size())))
                    .atMost(1));
        }
        model.maximize(sum(nodes));
        ExactResult result = solve(Proofs.PLAIN, model);
        assertThat(statistics(result, "exactzerohalf").cuts()).isPositive();
        assertThat(nodes(result)).isEqualTo(1);
        // The LP's 4.5 leaves no room for a better whole value.
        assertThat(nodes(solve(NO_CUTS, model))).isEqualTo(1);
    }

    @Test
    void presolveTightensABigM() throws IOException {
        Model model = new Model("big");
        Variable flow = model.continuous("flow", 0, Double.POSITIVE_INFINITY);
        Variable open = model.binary("open");
        model.add(term(3, flow).atMost(7));
        model.add(term(1, flow).minus(term(1000, open)).atMost(0));
        model.maximize(term(3, flow).minus(term(2, open)));
        Solver solver = Proofs.PLAIN.set(Parameters.CUTS, false).set(Parameters.NODE_LIMIT, 1L);
        assertThat(solve(solver, model).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(solver.set(Parameters.PRESOLVE, false), model).status())
                .isEqualTo(Status.NODE_LIMIT);
    }

    /** With a negative cost, the cutoff alone bounds neither variable, so that takes the auxiliary LP. */
    @Test
    void unboundedVariablesGetBoundsFromTheCutoff() throws IOException {
        Model model = RandomModels.knapsacks(2, 14, 2);
        Variable x = model.continuous(0, Double.POSITIVE_INFINITY);
        Variable y = model.continuous(0, Double.POSITIVE_INFINITY);
        model.add(term(0.3, x).minus(term(0.7, y)).atMost(1.1));
        model.add(term(0.9, y).minus(term(0.1, x)).atLeast(1.3));
        model.maximize(model.objective().plus(term(0.1, x)).minus(term(3, y)));
        ExactResult stopped = solve(NO_CUTS.set(Parameters.NODE_LIMIT, 1L), model);
        assertThat(stopped.status()).isEqualTo(Status.NODE_LIMIT);
        assertThat(stopped.bound().isFinite()).isTrue();
        assertThat(stopped.bound()).isGreaterThan(solve(NO_CUTS, model).bound());
    }

    @Test
    void withOrWithoutHeuristicsTheOptimumIsTheSame() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Model model : List.of(RandomModels.lotSizing(seed, 2, 5), RandomModels.knapsacks(seed, 16, 4))) {
                assertThat(solve(Proofs.PLAIN, model).bound())
                        .isEqualTo(solve(NO_CUTS, model).bound());
            }
        }
    }

    @Test
    void manyFixingsTakeNoCopyOfTheSumEach() throws IOException {
        Model model = RandomModels.knapsacks(3, 400, 1);
        solve(NO_CUTS, model);
        assertThat(Files.size(folder.resolve("proof.vipr"))).isLessThan(400 * 400 * 4);
    }

    private ExactResult solve(Solver solver, Model model) throws IOException {
        return Proofs.solveAndVerify(solver, model, folder);
    }

    private static long nodes(ExactResult result) {
        return result.rounded().statistics().nodes();
    }
}
