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
import org.cinch.result.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BruteForceTest {
    private static final int MODELS = Integer.getInteger("models", 120);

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
