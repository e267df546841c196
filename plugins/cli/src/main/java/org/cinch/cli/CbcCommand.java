package org.cinch.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.cbc.CbcRequest;
import org.cinch.cli.cbc.CbcSolution;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelReader;
import org.cinch.format.TextFiles;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** {@code cinch cbc}, which the script {@code cinch-cbc} runs: answers a command line that was meant for CBC. */
record CbcCommand(Streams streams, Runnable beforeSolving) {
    void run(List<String> arguments) throws InputException, UsageException {
        CbcRequest request;
        Path file;
        try {
            request = new CbcRequest(arguments);
            file = request.model();
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()), refusal);
        }
        request.ignored().forEach(word -> streams.warn("cinch: warning: CBC's option '" + word + "' is ignored"));
        ClientSolve solve = new ClientSolve(streams, beforeSolving, request.settings(), request.logs());
        OutputFile answer = request.solution().isPresent()
                ? OutputFile.check(request.solution().get(), file)
                : null;
        Model model = read(request, solve.solver());
        Result result = solve.solve(model, start(request, model), request.isRelaxed());
        if (answer != null) {
            // CBC lists the point at which it gave up on an infeasible LP, and PuLP's users look for the violated rows.
            Optional<Solution> point =
                    result.status() == Status.INFEASIBLE ? solve.leastInfeasible(model, result) : result.best();
            Optional<Duals> duals = solve.withFixedDuals(model, result).duals();
            answer.replace(
                    text -> new CbcSolution(model, result.status(), point, duals).writeTo(text, request.lines()));
        }
    }

    private Model read(CbcRequest request, Solver solver) throws InputException {
        // PuLP writes two variables of one name as one column, and relies on CBC to refuse the repeated entries.
        List<ModelReader> readers =
                solver.set("strictmpsreader.enabled", "true").readers();
        Model model = ModelFiles.read(request.model(), readers, warning -> {
            // PuLP's first line is a comment on the direction. Where that is an argument too, nothing is in doubt.
            if (warning.line() != 1 || request.sense().isEmpty()) {
                streams.warn(warning);
            }
        });
        request.sense().ifPresent(sense -> model.optimize(sense, model.objective()));
        return model;
    }

    private Map<Variable, Double> start(CbcRequest request, Model model) throws InputException {
        Path file = request.start().orElse(null);
        return file == null
                ? Map.of()
                : TextFiles.read(file, source -> CbcSolution.readValues(source, model), streams::warn);
    }
}
