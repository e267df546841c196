package org.cinch.cli;

import java.util.List;
import org.cinch.Solver;
import org.cinch.cli.report.JsonReport;
import org.cinch.cli.report.SubsetText;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.model.Model;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Status;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch explain}: names the constraints and bounds that make a model infeasible. */
record ExplainCommand(Streams streams, Runnable beforeSolving) implements Command {
    @Override
    public CommandSpec syntax() {
        return ModelOptions.syntax("explain", "Find an irreducible set of constraints and bounds that is infeasible.");
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        Solver solver = options.solver(streams);
        Model model = options.readInTime(solver, streams, ModelReader::read).orElse(null);
        beforeSolving.run();
        InfeasibleSubset subset = model == null
                ? new InfeasibleSubset(Status.TIME_LIMIT, List.of(), List.of(), List.of(), false)
                : options.limited(solver).explain(model);
        if (options.json()) {
            streams.out().println(JsonReport.of(subset));
        } else {
            SubsetText.print(streams.out(), subset);
        }
    }
}
