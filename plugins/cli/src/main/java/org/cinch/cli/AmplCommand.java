package org.cinch.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.Solver;
import org.cinch.ampl.AmplProblem;
import org.cinch.cli.ampl.AmplOptions;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.result.Result;
import org.cinch.result.SolveException;

/** {@code cinch STUB -AMPL [name=value]...}: solves {@code STUB.nl} and writes {@code STUB.sol}. */
record AmplCommand(Streams streams, Runnable beforeSolving, String version) {
    /** Older releases of Pyomo write {@code -s STUB}. */
    static boolean isAsked(List<String> arguments) {
        return arguments.indexOf("-AMPL") == 1
                || (!arguments.isEmpty() && List.of("-s", "-v", "-=").contains(arguments.get(0)));
    }

    void run(List<String> arguments) throws InputException, UsageException {
        if (arguments.get(0).equals("-v")) {
            streams.out().println(version);
        } else if (arguments.get(0).equals("-=")) {
            AmplOptions.printAll(streams.out(), Solver.standard().parameters());
        } else {
            List<String> words = new ArrayList<>(arguments);
            words.removeAll(List.of("-s", "-AMPL"));
            if (words.isEmpty()) {
                throw new UsageException("name a model, as in: cinch STUB -AMPL");
            }
            solve(stub(words.get(0)), options(words.subList(1, words.size())));
        }
    }

    private void solve(String stub, AmplOptions options) throws InputException, UsageException {
        ClientSolve solve = new ClientSolve(streams, beforeSolving, options.settings(), options.logs());
        Path file = Path.of(stub + ".nl");
        AmplProblem problem = TextFiles.read(
                file,
                source -> options.objective().isPresent()
                        ? AmplProblem.read(source, options.objective().getAsInt())
                        : AmplProblem.read(source),
                streams::warn);
        OutputFile answer = OutputFile.check(Path.of(stub + ".sol"), file);
        try {
            Result result = solve.solve(problem.model(), problem.start(), false);
            Result full = options.fixedDuals() ? solve.withFixedDuals(problem.model(), result) : result;
            answer.replace(text -> problem.writeSolution(text, version, full));
        } catch (SolveException failure) {
            // The protocol has a code for this, and its clients read the file only after an exit status of 0.
            streams.error("cinch: " + failure.getMessage(), failure.getCause());
            answer.replace(text -> problem.writeFailure(text, version, failure));
        }
    }

    /** AMPL leaves the extension out, and the others give it. */
    private static String stub(String argument) {
        boolean hasExtension = argument.endsWith(".nl") && Files.notExists(Path.of(argument + ".nl"));
        return hasExtension ? argument.substring(0, argument.length() - ".nl".length()) : argument;
    }

    private static AmplOptions options(List<String> words) throws UsageException {
        try {
            return AmplOptions.parse(
                    Objects.requireNonNullElse(System.getenv(AmplOptions.VARIABLE), ""), String.join(" ", words));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }
}
