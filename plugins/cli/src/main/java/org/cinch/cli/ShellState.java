package org.cinch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.HtmlReport;
import org.cinch.cli.report.ProgressTable;
import org.cinch.cli.report.Summary;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelWriter;
import org.cinch.format.SettingsFiles;
import org.cinch.format.SolutionFiles;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.plugin.ShellCommand;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.jspecify.annotations.Nullable;

/** What the shell holds between commands, and the steps that change or save it. */
final class ShellState implements ShellCommand.Context {
    private final Streams streams;
    private final Map<String, String> settings = new HashMap<>();
    private Solver solver;
    private Path source = Path.of("");
    private @Nullable Model model;
    private Map<Variable, Double> start = Map.of();
    private @Nullable Result result;
    private HtmlReport report = new HtmlReport();
    private volatile boolean interrupted;

    ShellState(Solver solver, Streams streams) {
        this.solver = solver.stopWhen(() -> interrupted);
        this.streams = streams;
    }

    @Override
    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    @Override
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    @Override
    public PrintWriter out() {
        return streams.out();
    }

    Solver solver() {
        return solver;
    }

    /** Ends a running solve; any thread may call it. */
    void interrupt() {
        interrupted = true;
    }

    void readModel(Path file) throws InputException {
        double started = ProcessClock.seconds();
        Model read = ModelFiles.read(file, solver.readers(), streams::warn);
        Summary.printModel(streams.logged(out()), read, ProcessClock.seconds() - started);
        model = read;
        source = file;
        start = Map.of();
        result = null;
    }

    void readStart(Path file) throws InputException, UsageException {
        start = SolutionFiles.read(file, requireModel()).asStart(requireModel());
    }

    void readSettings(Path file) throws InputException {
        SettingsFiles.read(file, solver::parameter).forEach(this::set);
    }

    void set(String name, String value) {
        solver = solver.set(name, value);
        settings.put(name, value);
    }

    /** The search begins anew each time, but from the best solution so far. */
    void optimize() throws UsageException {
        Model current = requireModel();
        Solver started = start.isEmpty() ? solver : solver.startFrom(start);
        interrupted = false;
        report = new HtmlReport();
        try {
            keep(started.onProgress(new ProgressTable(streams.logged(out())))
                    .onProgress(report)
                    .solve(current));
        } catch (SolveException fault) {
            keep(fault.partialResult());
            throw fault;
        }
        Summary.printOutcome(
                streams.logged(out()),
                current,
                requireResult(),
                requireResult().statistics().seconds());
    }

    void displaySolution() throws UsageException {
        out().println("objective " + ModelWriter.number(requireSolution().objective()));
        requireSolution().values().forEach((variable, value) -> {
            if (value != 0) {
                out().println(variable.name() + " " + ModelWriter.number(value));
            }
        });
    }

    void displayValue(String name) throws UsageException {
        Variable variable = requireModel()
                .variable(name)
                .orElseThrow(() -> new UsageException("the model has no variable '" + name + "'"));
        out().println(name + " " + ModelWriter.number(requireSolution().value(variable)));
    }

    void writeModel(Path file) throws UsageException {
        Model current = requireModel();
        ModelWriter writer = ModelFiles.writerFor(file.toString(), solver.writers());
        ConvertCommand.check(writer, current, file, streams);
        OutputFile.check(file, source).replace(text -> writer.write(current, text));
    }

    void writeSolution(Path file) throws UsageException {
        Solution best = requireSolution();
        OutputFile.check(file, source).replace(text -> SolutionFiles.write(text, best));
    }

    void writeSettings(Path file) throws UsageException {
        OutputFile.check(file, source).replace(text -> SettingsFiles.write(text, settings));
    }

    void writeReport(Path file) throws UsageException {
        Model current = requireModel();
        Result latest = requireResult();
        OutputFile.check(file, source).replace(text -> report.write(text, current, latest));
    }

    Model requireModel() throws UsageException {
        return model().orElseThrow(() -> new UsageException("there is no model; use 'read FILE'"));
    }

    Result requireResult() throws UsageException {
        return result().orElseThrow(() -> new UsageException("nothing has been solved; use 'optimize'"));
    }

    private Solution requireSolution() throws UsageException {
        return requireResult().best().orElseThrow(() -> new UsageException("the solve found no solution"));
    }

    private void keep(Result outcome) {
        result = outcome;
        start = outcome.best().map(Solution::values).orElse(start);
    }
}
