package org.cinch.cli;

import org.cinch.Solver;
import org.cinch.cli.report.DiagnosisText;
import org.cinch.cli.report.JsonReport;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.result.Diagnosis;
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
        Model model = options.read(solver, streams);
        beforeSolving.run();
        Diagnosis diagnosis = options.limited(solver).explain(model);
        if (options.json()) {
            streams.out().println(JsonReport.of(diagnosis));
        } else {
            DiagnosisText.print(streams.out(), diagnosis);
        }
    }
}
