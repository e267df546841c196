package org.cinch.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.JsonReport;
import org.cinch.cli.report.RepairReport;
import org.cinch.cli.report.SubsetText;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.model.Model;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Repair;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch explain}: names the constraints and bounds that make a model infeasible. */
record ExplainCommand(Streams streams, Runnable beforeSolving) implements Command {
    @Override
    public CommandSpec syntax() {
        return ModelOptions.syntax("explain", "Find an irreducible set of constraints and bounds that is infeasible.")
                .addOption(ModelOptions.flag(
                        "--repair", "Find the least moves of sides and bounds that mend it instead."));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        Solver solver = options.solver(streams);
        Model model = options.readInTime(solver, streams, ModelReader::read).orElse(null);
        beforeSolving.run();
        if (arguments.hasMatchedOption("--repair")) {
            repair(options, solver, model);
            return;
        }
        InfeasibleSubset subset = model == null
                ? new InfeasibleSubset(Status.TIME_LIMIT, List.of(), List.of(), List.of(), false)
                : options.limited(solver).explain(model);
        if (options.json()) {
            streams.out().println(JsonReport.of(subset));
        } else {
            SubsetText.print(streams.out(), subset);
        }
    }

    private void repair(ModelOptions options, Solver solver, @Nullable Model model) {
        RepairReport report = model == null
                ? new RepairReport(
                        new Model("unread"),
                        new Repair(Status.TIME_LIMIT, Double.POSITIVE_INFINITY, Map.of(), Map.of(), Optional.empty()))
                : new RepairReport(model, options.limited(solver).repair(model, row -> 1, variable -> 1));
        if (options.json()) {
            streams.out().println(report.json());
        } else {
            report.print(streams.out());
        }
    }
}
