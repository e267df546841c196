package org.cinch.query;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.model.LaterObjective;
import org.cinch.model.LinearExpression;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.solution.Incumbents;
import org.jspecify.annotations.Nullable;

/** Optimises objectives in turn. Each becomes a row, at its best value plus the loss that the next may cause. */
public final class ObjectiveSequence {
    /** Solves a problem in a session, and answers null if it is undecided. */
    @FunctionalInterface
    public interface Stage {
        /** Solves a problem whose objective is the user's times a factor, with its solutions in some incumbents. */
        @Nullable
        Status solve(Problem problem, double factor, Incumbents incumbents);
    }

    private final Tolerances tolerances;
    private final Stage stage;
    private Problem problem;
    private double factor;
    private double[] best;

    /** Starts from the best solution of a problem whose objective is the user's times a factor. */
    public ObjectiveSequence(Problem problem, double factor, double[] best, Tolerances tolerances, Stage stage) {
        this.problem = problem;
        this.factor = factor;
        this.best = best;
        this.tolerances = tolerances;
        this.stage = stage;
    }

    /** Whether the next objective is taken up after one has ended so. */
    public static boolean goesOnAfter(@Nullable Status status) {
        return status == Status.OPTIMAL || status == Status.GAP_LIMIT;
    }

    /** The power of two that brings the largest of some small costs up to where the tolerances are meant to work. */
    static double scale(double largest) {
        return largest > 0 && largest < 1 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
    }

    /** The best solution so far. */
    public double[] best() {
        return best;
    }

    /** Returns the status of the first objective if all others are optimal, and null if one is undecided. */
    public @Nullable Status run(Status first, List<LaterObjective> objectives) {
        Status overall = first;
        for (LaterObjective next : objectives) {
            if (!goesOnAfter(overall)) {
                break;
            }
            advance(next);
            Incumbents incumbents =
                    new Incumbents(problem, tolerances, 1, Double.POSITIVE_INFINITY, found -> best = found);
            incumbents.offer(best);
            Status status = stage.solve(problem, factor, incumbents);
            overall = status == Status.OPTIMAL ? overall : status == Status.INFEASIBLE ? null : status;
        }
        return overall;
    }

    private void advance(LaterObjective next) {
        double[] costs = new double[problem.columnCount()];
        Arrays.setAll(costs, problem::cost);
        double value = problem.objective(best);
        double loss = Math.max(next.absoluteLoss() * Math.abs(factor), next.relativeLoss() * Math.abs(value));
        CompensatedSum side = new CompensatedSum();
        side.add(loss);
        for (int column = 0; column < costs.length; column++) {
            side.addProduct(costs[column], best[column]);
        }
        int[] columns = IntStream.range(0, costs.length).toArray();
        Problem.Builder builder = problem.toBuilder()
                .addRow(Row.of(Double.NEGATIVE_INFINITY, columns, costs, side.value()))
                .dropObjective();
        LinearExpression objective = next.expression();
        double largest = IntStream.range(0, objective.size())
                .mapToDouble(position -> Math.abs(objective.coefficient(position)))
                .max()
                .orElse(0);
        factor = next.sense().sign() * scale(largest);
        for (int position = 0; position < objective.size(); position++) {
            builder.setCost(objective.variable(position).index(), factor * objective.coefficient(position));
        }
        problem = builder.setOffset(factor * objective.constant()).build();
    }
}
