package org.cinch.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.exact.verify.Verified;
import org.cinch.exact.verify.Verifier;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.result.PluginStatistics;
import org.cinch.result.Status;

/** Solves with a certificate, and has the checker confirm the result. */
final class Proofs {
    /** Without heuristics, the tree has to find the solutions as well. */
    static final Solver PLAIN = Solver.standard().set(Parameters.HEURISTICS, false);

    private Proofs() {}

    static ExactResult solveAndVerify(Solver solver, Model model, Path folder) throws IOException {
        Path file = folder.resolve("proof.vipr");
        Files.deleteIfExists(file);
        ExactResult result = ExactSolver.of(solver).certificate(file).solve(model);
        boolean finished = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        assertThat(result.hasCertificate()).isEqualTo(finished);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).isEqualTo(finished ? List.of(file) : List.of());
        }
        if (finished) {
            Verified verified = Verifier.verify(model, file);
            assertThat(verified.infeasible()).isEqualTo(result.status() == Status.INFEASIBLE);
            result.best()
                    .ifPresent(best -> assertThat(List.of(verified.lower(), verified.upper(), result.bound()))
                            .containsOnly(best.objective()));
        }
        return result;
    }

    static PluginStatistics statistics(ExactResult result, String plugin) {
        return result.rounded().statistics().plugins().stream()
                .filter(entry -> entry.name().equals(plugin))
                .findFirst()
                .orElseThrow();
    }
}
