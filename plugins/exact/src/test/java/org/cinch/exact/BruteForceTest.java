package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.cinch.parameter.Parameters;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BruteForceTest {
    private static final int MODELS = Integer.getInteger("models", 48);
    private static final int LARGER_MODELS = Integer.getInteger("largerModels", 16);

    private static final List<Solver> SOLVERS = List.of(
            Solver.standard(),
            Proofs.PLAIN,
            Proofs.PLAIN.set(Parameters.PRESOLVE, false),
            Proofs.PLAIN.set(Parameters.PRESOLVE, false).set(Parameters.CUTS, false));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void agreesAndProvesIt(RandomModels.Numbers numbers) throws IOException {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < MODELS; seed++) {
            Model model = RandomModels.tiny(seed, numbers);
            try {
                seen.add(check(model, SOLVERS.get(seed % SOLVERS.size())));
            } catch (AssertionError | RuntimeException | InputException failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
        assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    /** These are too large for brute force, but the checker shares no code with the solver either. */
    @ParameterizedTest
    @EnumSource
    void provesLargerModels(RandomModels.Numbers numbers) {
        int branched = 0;
        for (int seed = 0; seed < LARGER_MODELS; seed++) {
            Solver solver = SOLVERS.get(seed % SOLVERS.size()).set(Parameters.NODE_LIMIT, 200L);
            try {
                ExactResult result = Proofs.solveAndVerify(solver, RandomModels.small(seed, numbers), folder);
                branched +=
                        result.hasCertificate() && result.rounded().statistics().nodes() > 1 ? 1 : 0;
            } catch (SolveException refusal) {
                assertThat(refusal).as("seed " + seed).hasMessageContaining("beyond 2^51");
            } catch (AssertionError | RuntimeException | IOException failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
        assertThat(branched).isPositive();
    }

    private Status check(Model model, Solver solver) throws IOException {
        Rational optimum = BruteForce.optimum(model);
        ExactResult result = Proofs.solveAndVerify(solver, model, folder);
        assertThat(result.bound()).isEqualTo(optimum);
        Status endless = optimum.signum() == model.sense().sign() ? Status.INFEASIBLE : Status.UNBOUNDED;
        assertThat(result.status()).isEqualTo(optimum.isFinite() ? Status.OPTIMAL : endless);
        assertThat(result.best().isPresent()).isEqualTo(result.status() != Status.INFEASIBLE);
        return result.status();
    }
}
