package org.cinch.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.cli.report.ComparisonReport;
import org.cinch.cli.report.TighteningReport;
import org.cinch.format.InputException;
import org.cinch.mip.fixedpoint.FixedPoint;
import org.cinch.mip.fixedpoint.ProgressMeasure;
import org.cinch.mip.tightening.Engine;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch tighten}: propagates a model's rows with one engine, or compares the progress of several. */
record TightenCommand(Streams streams) implements Command {
    private static final int ROUND_LIMIT = 1000;

    @Override
    public CommandSpec syntax() {
        return ModelOptions.syntax("tighten", "Propagate the rows to their fixed point, with no presolve.")
                .addOption(ModelOptions.option("--engine", "NAME", "The engine to use.", String.class))
                .addOption(ModelOptions.option(
                        "--rounds", "N", "The most rounds; " + ROUND_LIMIT + " by default.", int.class))
                .addOption(ModelOptions.option("--bounds", "OUT.tsv", "Write each variable's bounds.", Path.class))
                .addOption(ModelOptions.option(
                        "--compare", "NAME,NAME", "Compare engines' progress with the first's.", String.class))
                .addOption(
                        ModelOptions.option("--report", "OUT.html", "Draw the compared progress curves.", Path.class));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        int rounds = arguments.matchedOptionValue("--rounds", ROUND_LIMIT);
        boolean compares = arguments.hasMatchedOption("--compare");
        if (rounds < 1) {
            throw new UsageException("--rounds must be 1 or more, not " + rounds);
        }
        for (String option : compares ? List.of("--engine", "--bounds") : List.of("--report")) {
            if (arguments.hasMatchedOption(option)) {
                throw new UsageException(option + (compares ? " does not go with" : " needs") + " --compare");
            }
        }
        Solver solver = options.solver(streams);
        List<Engine> engines =
                engines(arguments.matchedOptionValue(compares ? "--compare" : "--engine", Engines.AUTO), compares);
        Path output = arguments.<Path>matchedOptionValue(compares ? "--report" : "--bounds", null);
        OutputFile file = output == null ? null : OutputFile.check(output, options.model());
        Model model = options.read(solver, streams);
        if (compares) {
            compare(model, new ProgressMeasure(model, rounds, options.limited(solver)), engines, options.json(), file);
            return;
        }
        FixedPoint point = FixedPoint.of(model, engines.get(0), rounds, options.limited(solver));
        TighteningReport report = new TighteningReport(model, engines.get(0).name(), point, rounds);
        streams.out().println(options.json() ? report.json() : report.text());
        if (file != null && point.outcome() == FixedPoint.Outcome.INFEASIBLE) {
            streams.warn("cinch: there are no bounds, so " + file + " was not written");
        } else if (file != null) {
            file.replace(report::writeBounds);
        }
    }

    private void compare(
            Model model, ProgressMeasure measure, List<Engine> engines, boolean json, @Nullable OutputFile file)
            throws UsageException {
        if (measure.limit().outcome() == FixedPoint.Outcome.INFEASIBLE) {
            throw new UsageException(
                    "propagation proves the model infeasible, so there is no fixed point to measure by");
        }
        ComparisonReport report = new ComparisonReport(
                model.name(), engines.stream().map(measure::follow).toList());
        streams.out().println(json ? report.json() : report.text());
        if (file != null) {
            file.replace(text -> text.write(report.html()));
        }
    }

    private static List<Engine> engines(String names, boolean several) throws UsageException {
        try {
            return (several ? Arrays.stream(names.split(",", -1)) : Stream.of(names))
                    .map(new Engines()::get)
                    .toList();
        } catch (IllegalArgumentException unknown) {
            throw new UsageException(String.valueOf(unknown.getMessage()), unknown);
        }
    }
}
