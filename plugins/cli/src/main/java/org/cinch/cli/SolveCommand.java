package org.cinch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.JsonReport;
import org.cinch.cli.report.ProgressTable;
import org.cinch.cli.report.SolutionText;
import org.cinch.cli.report.StatisticsTable;
import org.cinch.cli.report.Summary;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.plugin.Plugin;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch solve}: checks all that can be checked, reads, solves and reports. */
final class SolveCommand implements Command {
    private final Streams streams;
    private final Runnable beforeSolving;

    SolveCommand(Streams streams, Runnable beforeSolving) {
        this.streams = streams;
        this.beforeSolving = beforeSolving;
    }

    @Override
    public CommandSpec syntax() {
        return SolveOptions.syntax();
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        SolveOptions options = SolveOptions.of(arguments);
        PrintWriter log = options.json() ? streams.err() : streams.out();
        Solver solver = configure(options);
        OutputFile solutionFile = options.solution().isPresent()
                ? OutputFile.check(options.solution().get(), options.model())
                : null;

        double readingStarted = ProcessClock.seconds();
        Model model = read(options.model(), solver);
        Summary.printModel(log, model, ProcessClock.seconds() - readingStarted);

        beforeSolving.run();
        Result result;
        try {
            result = limited(solver, options.timeLimit())
                    .observe(new ProgressTable(log))
                    .solve(model);
        } catch (SolveException fault) {
            // Solutions are checked against the model, so a later fault is no reason to lose the best one.
            if (solutionFile != null) {
                write(solutionFile, model, fault.partialResult().best());
            }
            throw fault;
        }
        // The interrupt has done its job, and would now close the channel that the solution is written to.
        Thread.interrupted();

        double seconds = ProcessClock.seconds();
        Summary.printResult(log, result, seconds);
        if (options.statistics()) {
            StatisticsTable.print(log, result.statistics());
        }
        if (options.json()) {
            streams.out().println(JsonReport.of(result, seconds, options.statistics()));
        }
        if (solutionFile != null) {
            write(solutionFile, model, result.best());
        }
    }

    private Solver configure(SolveOptions options) throws UsageException {
        if (options.threads() > 1) {
            streams.err().println("cinch: the search is sequential, so one thread is used");
        }
        try {
            Solver solver = Solver.standard();
            for (Plugin plugin : PluginJars.load(options.plugins())) {
                solver = solver.plugin(plugin);
            }
            for (Map.Entry<String, String> setting : options.settings().entrySet()) {
                solver = solver.set(setting.getKey(), setting.getValue());
            }
            return solver;
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
    }

    private Model read(Path file, Solver solver) throws InputException {
        try {
            return ModelFiles.read(file, solver.readers(), this::warn);
        } catch (OutOfMemoryError full) {
            throw new InputException(new Diagnostic(
                    file.toString(), 0, "too large for the heap; allow more with CINCH_JAVA_OPTS=-Xmx<size>"));
        }
    }

    private void warn(Diagnostic warning) {
        streams.err().println(new Diagnostic(warning.file(), warning.line(), "warning: " + warning.cause()));
    }

    private static Solver limited(Solver solver, double timeLimit) {
        if (Double.isInfinite(timeLimit)) {
            return solver;
        }
        double secondsLeft = Math.max(0, timeLimit - ProcessClock.seconds());
        return solver.timeLimit(Duration.ofNanos((long) (secondsLeft * 1e9)));
    }

    private void write(OutputFile file, Model model, Optional<Solution> best) throws UsageException {
        if (best.isPresent()) {
            file.replace(text -> SolutionText.write(text, model, best.get()));
        } else {
            streams.err().println("cinch: there is no solution, so " + file + " was not written");
        }
    }
}
