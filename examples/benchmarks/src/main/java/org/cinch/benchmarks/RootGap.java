package org.cinch.benchmarks;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.Status;

/**
 * Measures how much of the gap between a model's LP relaxation and its optimum is closed before the first branching.
 */
public final class RootGap implements Consumer<Progress> {
    private static final double LEAST_GAP = 1e-6;

    private OptionalDouble rootBound = OptionalDouble.empty();

    private RootGap() {}

    /** Takes the models, and solves each to its optimum. */
    public static void main(String[] arguments) throws InputException {
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        for (String file : arguments) {
            Model model = ModelFiles.read(Path.of(file), Solver.standard().readers(), warning -> {});
            OptionalDouble share = shareClosed(model);
            share.ifPresent(shares);
            System.out.println(file + ": " + (share.isPresent() ? percent(share.getAsDouble()) : "no gap"));
        }
        System.out.println("mean of " + shares.getCount() + ": " + percent(shares.getAverage()));
    }

    /** Nothing, if the model has no optimum or its relaxation has the same. */
    static OptionalDouble shareClosed(Model model) {
        RootGap watcher = new RootGap();
        Result result = Solver.standard().onProgress(watcher).solve(model);
        double optimum = result.bound();
        double relaxed =
                Solver.standard().solve(relaxation(Problem.of(model))).bound() / Problem.objectiveFactor(model);
        if (result.status() != Status.OPTIMAL
                || Math.abs(optimum - relaxed) <= LEAST_GAP * Math.max(1, Math.abs(optimum))) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of((watcher.rootBound.orElse(optimum) - relaxed) / (optimum - relaxed));
    }

    @Override
    public void accept(Progress progress) {
        if (rootBound.isEmpty() && progress.milestone() == Progress.Milestone.NODE && progress.openNodes() > 0) {
            rootBound = OptionalDouble.of(progress.bound());
        }
    }

    private static Model relaxation(Problem problem) {
        Model relaxed = new Model("relaxation");
        LinearExpression.Builder objective = LinearExpression.builder().add(problem.offset());
        for (int column = 0; column < problem.columnCount(); column++) {
            objective.add(
                    problem.cost(column),
                    relaxed.continuous("x" + column, problem.lower(column), problem.upper(column)));
        }
        relaxed.minimize(objective.build());
        List<Variable> variables = relaxed.variables();
        for (Row row : problem.rows()) {
            LinearExpression.Builder sum = LinearExpression.builder();
            for (int entry = 0; entry < row.size(); entry++) {
                sum.add(row.coefficient(entry), variables.get(row.column(entry)));
            }
            relaxed.add(sum.build().between(row.lower(), row.upper()));
        }
        return relaxed;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
