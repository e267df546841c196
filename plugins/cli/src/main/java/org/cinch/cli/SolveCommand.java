package org.cinch.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.CompetitionReport;
import org.cinch.cli.report.JsonReport;
import org.cinch.cli.report.LpReport;
import org.cinch.cli.report.ProgressTable;
import org.cinch.cli.report.StatisticsTable;
import org.cinch.cli.report.Summary;
import org.cinch.exact.ExactResult;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.SolutionFiles;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch solve}: checks all that can be checked, reads, solves and reports. */
record SolveCommand(Streams streams, Runnable beforeSolving) implements Command {
    @Override
    public CommandSpec syntax() {
        return LpQuestions.addTo(ExactOptions.addTo(ModelOptions.syntax("solve", "Solve a model.")))
                .addOption(ModelOptions.option("--threads", "N", "Search with so many threads.", int.class))
                .addOption(ModelOptions.option(
                        "--checkpoint", "FILE", "Keep the state of the solve in a file.", Path.class))
                .addOption(ModelOptions.option("--resume", "FILE", "Go on from a checkpoint.", Path.class))
                .addOption(ModelOptions.option(
                        "--solution", "OUT.sol", "Write the best solution in MIPLIB's format.", Path.class))
                .addOption(ModelOptions.option("--start", "FILE.sol", "Start from a solution.", Path.class))
                .addOption(ModelOptions.option("--report", "OUT.html", "Write a page about the solve.", Path.class))
                .addOption(EmphasisOption.syntax())
                .addOption(ModelOptions.flag("--competition", "Answer in the c, o, s and v lines of the evaluations."))
                .addOption(ModelOptions.flag("--statistics", "Report each plugin's effort and effect."));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        boolean competes = arguments.hasMatchedOption("--competition");
        PrintWriter log = streams.logged(
                options.json() ? streams.err() : competes ? CompetitionReport.comments(streams.out()) : streams.out());
        Solver solver = scaled(EmphasisOption.apply(arguments, options.solver(streams)), arguments);
        OutputFile solutionFile = arguments.hasMatchedOption("--solution")
                ? OutputFile.check(arguments.matchedOption("--solution").getValue(), options.model())
                : null;
        ReportFile report = arguments.hasMatchedOption("--report")
                ? new ReportFile(
                        OutputFile.check(arguments.matchedOption("--report").getValue(), options.model()))
                : null;
        OutputFile basisFile = LpQuestions.check(arguments, options.model());
        ExactOptions exact = ExactOptions.of(arguments, options.model());
        Solver quiet = solver;
        solver = report == null ? solver : report.watch(solver);

        double readingStarted = ProcessClock.seconds();
        Optional<CompetitionReport> competition =
                competes ? Competition.read(options, solver, streams) : Optional.empty();
        Model model = competes
                ? competition.map(CompetitionReport::model).orElse(null)
                : options.readInTime(solver, streams, exact == null ? ModelReader::read : ModelReader::readExactly)
                        .orElse(null);
        if (model == null) {
            reportUnread(log, options.json());
            if (report != null) {
                streams.warn("cinch: nothing was solved, so " + report.file() + " was not written");
            }
            return;
        }
        Summary.printModel(log, model, ProcessClock.seconds() - readingStarted);
        if (arguments.hasMatchedOption("--start")) {
            Path start = arguments.matchedOption("--start").getValue();
            solver = solver.startFrom(SolutionFiles.read(start, model).asStart(model));
        }
        solver = competition.isEmpty() ? solver : solver.onIncumbent(competition.get()::offer);

        solver = options.limited(solver).onProgress(new ProgressTable(log));
        LpQuestions questions =
                LpQuestions.areAsked(arguments) ? new LpQuestions(arguments, streams, model, solver, basisFile) : null;
        quiet = options.limited(quiet);

        beforeSolving.run();
        ExactResult proved;
        Result result;
        try {
            proved = exact == null ? null : exact.solve(solver, model, streams);
            result = proved == null ? solve(solver, model, questions) : proved.rounded();
        } catch (SolveException fault) {
            // Solutions are checked against the model, so a later fault is no reason to lose the best one.
            competition.ifPresent(lines -> lines.printAnswer(fault.partialResult()));
            if (solutionFile != null) {
                write(solutionFile, fault.partialResult().best());
            }
            throw fault;
        }
        // The interrupt has done its job, and would now close the channel that the solution is written to.
        Thread.interrupted();

        competition.ifPresent(lines -> lines.printAnswer(result));
        LpReport answers = questions == null ? null : questions.answer(result, quiet);
        print(arguments, log, model, result, answers, proved);
        if (solutionFile != null && proved != null && proved.best().isPresent()) {
            solutionFile.replace(proved.best().get()::write);
        } else if (solutionFile != null) {
            write(solutionFile, result.best());
        }
        if (report != null) {
            report.write(model, result);
        }
        if (questions != null) {
            questions.writeBasis();
        }
    }

    private void print(
            ParseResult arguments,
            PrintWriter log,
            Model model,
            Result result,
            @Nullable LpReport answers,
            @Nullable ExactResult proved) {
        boolean json = arguments.hasMatchedOption("--json");
        boolean statistics = arguments.hasMatchedOption("--statistics");
        double seconds = ProcessClock.seconds();
        if (arguments.hasMatchedOption("--relax")) {
            Summary.printResult(log, result, seconds);
        } else {
            Summary.printOutcome(log, model, result, seconds);
        }
        if (proved != null) {
            Summary.printExact(log, proved);
        }
        if (answers != null && !json) {
            answers.print(log);
        }
        if (statistics) {
            StatisticsTable.print(log, result.statistics());
        }
        if (json) {
            streams.out().println(JsonReport.of(result, seconds, statistics, answers, proved));
        }
    }

    private static Result solve(Solver solver, Model model, @Nullable LpQuestions questions) throws InputException {
        try {
            return questions == null ? solver.solve(model) : questions.solve();
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw failure;
        }
    }

    /** Not even the objective's direction is known, so there is no bound. */
    private void reportUnread(PrintWriter log, boolean json) {
        Statistics none = new Statistics(0, 0, 0, 0, 0, List.of());
        Result result = new Result(Status.TIME_LIMIT, List.of(), Double.NaN, Optional.empty(), none);
        log.println("the time limit passed while the model was being read");
        Summary.printResult(log, result, ProcessClock.seconds());
        if (json) {
            streams.out().println(JsonReport.of(result, ProcessClock.seconds(), false, null, null));
        }
    }

    private static Solver scaled(Solver plain, ParseResult arguments) throws UsageException {
        Solver solver = plain;
        if (arguments.hasMatchedOption("--threads")) {
            int threads = arguments.matchedOptionValue("--threads", 1);
            try {
                solver = solver.threads(threads);
            } catch (IllegalArgumentException refusal) {
                throw new UsageException(
                        "--threads must be " + Parameters.THREADS.allowedValues() + ", not " + threads, refusal);
            }
        }
        Path checkpoint = arguments.<Path>matchedOptionValue("--checkpoint", null);
        Path resume = arguments.<Path>matchedOptionValue("--resume", null);
        solver = checkpoint == null ? solver : solver.checkpoint(checkpoint);
        return resume == null ? solver : solver.resume(resume);
    }

    private void write(OutputFile file, Optional<Solution> best) throws UsageException {
        if (best.isPresent()) {
            file.replace(text -> SolutionFiles.write(text, best.get()));
        } else {
            streams.warn("cinch: there is no solution, so " + file + " was not written");
        }
    }
}
