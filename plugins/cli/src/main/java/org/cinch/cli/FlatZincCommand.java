package org.cinch.cli;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.ProgressTable;
import org.cinch.flatzinc.FlatZinc;
import org.cinch.format.InputException;
import org.cinch.parameter.Parameters;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch flatzinc}: the solver that MiniZinc calls, with the flags that its handbook names. */
record FlatZincCommand(Streams streams, Runnable beforeSolving) implements Command {
    @Override
    public CommandSpec syntax() {
        return PluginOptions.syntax("flatzinc", "Solve FlatZinc as a back end of MiniZinc.")
                .addPositional(ModelOptions.file(0, "FILE", "The model; - for standard input."))
                .addOption(ModelOptions.flag("-a", "Print all solutions, or each improving one."))
                .addOption(ModelOptions.flag("-i", "Print each improving solution."))
                .addOption(ModelOptions.option(
                        "-n", "N", "Print so many solutions, if there is no objective.", long.class))
                .addOption(ModelOptions.flag("-f", "Take the search annotations only as a hint."))
                .addOption(ModelOptions.option("-p", "N", "Search with so many threads.", int.class))
                .addOption(ModelOptions.option("-r", "SEED", "Seed the random choices.", BigInteger.class))
                .addOption(ModelOptions.flag("-s", "Print statistics."))
                .addOption(ModelOptions.option(
                        "-t", "MS", "Stop so many milliseconds after the process started.", long.class))
                .addOption(ModelOptions.flag("-v", "Show the progress on standard error."))
                .addOption(ModelOptions.option("--set", "NAME=VALUE", "Set a parameter.", Map.class));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        boolean all = arguments.hasMatchedOption("-a");
        long solutions = arguments.matchedOptionValue("-n", all ? 0L : 1L);
        long milliseconds = arguments.matchedOptionValue("-t", 0L);
        if (solutions < 0) {
            throw new UsageException("-n must be positive, or 0 for no limit");
        }
        // MiniZinc passes on what compiling has left of the time limit, even if that is negative.
        double seconds = milliseconds == 0 ? Double.POSITIVE_INFINITY : (double) Math.max(0, milliseconds) / 1000;
        ModelOptions options = new ModelOptions(
                arguments.matchedPositional(0).getValue(),
                Optional.of("fzn"),
                seconds,
                Optional.empty(),
                settings(arguments),
                PluginOptions.jars(arguments),
                false);
        Solver solver = options.solver(streams);
        boolean free = arguments.hasMatchedOption("-f");
        Optional<FlatZinc> file = options.readInTime(solver, streams, (reader, source) -> FlatZinc.read(source, free));
        if (file.isEmpty()) {
            streams.out().println(FlatZinc.UNKNOWN);
            return;
        }
        if (arguments.hasMatchedOption("-v")) {
            solver = solver.onProgress(new ProgressTable(streams.logged(streams.err())));
        }
        FlatZinc.Options printing = new FlatZinc.Options(
                solutions == 0 ? Long.MAX_VALUE : solutions,
                all || arguments.hasMatchedOption("-i"),
                arguments.hasMatchedOption("-s"));
        beforeSolving.run();
        file.get().solve(options.limited(solver), printing, streams.out());
    }

    private static Map<String, String> settings(ParseResult arguments) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (arguments.hasMatchedOption("-p")) {
            settings.put(
                    Parameters.THREADS.name(),
                    arguments.matchedOptionValue("-p", 1).toString());
        }
        if (arguments.hasMatchedOption("-r")) {
            // MiniZinc passes on any 64 bits, with a sign or without.
            long seed = arguments.matchedOptionValue("-r", BigInteger.ZERO).longValue() & Long.MAX_VALUE;
            settings.put(Parameters.SEED.name(), Long.toString(seed));
        }
        settings.putAll(arguments.matchedOptionValue("--set", Map.<String, String>of()));
        return settings;
    }
}
