package org.cinch.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.Solver;
import org.cinch.exact.ExactResult;
import org.cinch.exact.ExactSolver;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch solve --exact}, and {@code --certificate}, which implies it. */
record ExactOptions(@Nullable Path certificate) {
    static CommandSpec addTo(CommandSpec syntax) {
        return syntax.addOption(ModelOptions.flag("--exact", "Solve an LP or MIP with no tolerances."))
                .addOption(ModelOptions.option(
                        "--certificate", "OUT.vipr", "Solve exactly, and write the proof.", Path.class));
    }

    /** Checks what can be before the model is read. Null if the solve is an ordinary one. */
    static @Nullable ExactOptions of(ParseResult arguments, Path model) throws UsageException {
        Path certificate = arguments.<Path>matchedOptionValue("--certificate", null);
        if (certificate == null && !arguments.hasMatchedOption("--exact")) {
            return null;
        }
        List<String> others = new ArrayList<>(List.of("--checkpoint", "--resume", "--competition"));
        others.addAll(LpQuestions.OPTIONS);
        for (String other : others) {
            if (arguments.hasMatchedOption(other)) {
                throw new UsageException(other + " can't be used in an exact solve");
            }
        }
        if (certificate != null) {
            OutputFile.check(certificate, model);
        }
        return new ExactOptions(certificate);
    }

    ExactResult solve(Solver solver, Model model, Streams streams) throws UsageException {
        ExactSolver exact = ExactSolver.of(solver);
        ExactResult result;
        try {
            result = (certificate == null ? exact : exact.certificate(certificate)).solve(model);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        } catch (UncheckedIOException failure) {
            String cause =
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage();
            throw new UsageException("cannot write " + certificate + ": " + cause, failure);
        }
        if (certificate != null && !result.hasCertificate()) {
            streams.warn(
                    "cinch: a certificate proves optimality or infeasibility, so " + certificate + " was not written");
        }
        return result;
    }
}
