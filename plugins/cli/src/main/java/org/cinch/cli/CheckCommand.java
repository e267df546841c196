package org.cinch.cli;

import java.nio.file.Path;
import java.util.List;
import org.cinch.cli.check.ExactCheck;
import org.cinch.cli.check.ExactViolation;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.SolutionFiles;
import org.cinch.model.Model;
import org.cinch.numerics.Tolerances;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch check}: tests a solution file against a model, and names the worst violations. */
record CheckCommand(Streams streams) implements Command {
    private static final int MOST_SHOWN = 10;

    @Override
    public CommandSpec syntax() {
        return ModelOptions.readingSyntax("check", "Check a solution in exact decimal arithmetic.")
                .addPositional(ModelOptions.file(1, "SOLUTION", "The solution, in MIPLIB's or SCIP's format."))
                .addOption(ModelOptions.option("--tolerance", "NUMBER", "The violation to allow: 1e-6.", double.class));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        double tolerance = arguments.matchedOptionValue("--tolerance", Tolerances.DEFAULT.feasibility());
        if (!Double.isFinite(tolerance) || tolerance < 0) {
            throw new UsageException("--tolerance must be 0 or more, not " + tolerance);
        }
        ModelOptions options = ModelOptions.of(arguments);
        Model model = options.read(options.solver(streams), streams);
        Path file = arguments.matchedPositional(1).getValue();
        ExactCheck check = new ExactCheck(model, SolutionFiles.read(file, model), tolerance);

        List<ExactViolation> violations = check.violations();
        long serious = violations.stream().filter(found -> !found.tolerated()).count();
        streams.out().println("verdict    " + (serious == 0 ? "accepted" : "rejected"));
        streams.out().println("objective  " + ExactViolation.show(check.objective()));
        violations.stream().limit(MOST_SHOWN).forEach(found -> streams.out().println("misses     " + found));
        if (serious > 0) {
            throw new InputException(new Diagnostic(file.toString(), 0, "violations beyond the tolerance: " + serious));
        }
    }
}
