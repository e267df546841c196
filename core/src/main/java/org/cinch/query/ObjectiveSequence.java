package org.cinch.query;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.engine.Session;
import org.cinch.model.LaterObjective;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.pipeline.Pipeline;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.scaling.LongSolve;
import org.jspecify.annotations.Nullable;

/** Optimises objectives in turn. Each becomes a row, at its best value plus the loss that the next may cause. */
public final class ObjectiveSequence {
    private final Model model;
    private final Session session;

    /** The limit on the absolute gap, in the user's units. */
    private final double absoluteGap;

    private Problem problem;
    private double factor;
    private double[] best;

    /** Starts from a session's best solution of a problem whose objective is the user's times a factor. */
    public ObjectiveSequence(Model model, Problem problem, double factor, Session session) {
        this.model = model;
        this.problem = problem;
        this.factor = factor;
        this.session = session;
        absoluteGap = session.settings().get(Parameters.ABSOLUTE_GAP_LIMIT) / Math.abs(factor);
        best = session.incumbents().pool().values(0);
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
            Settings settings = session.settings().with(Parameters.ABSOLUTE_GAP_LIMIT, absoluteGap * Math.abs(factor));
            Session stage = session.auxiliary(problem, found -> best = found).with(settings);
            stage.incumbents().offer(best);
            Pipeline pipeline = new Pipeline(problem, stage);
            Status status = settings.get(Parameters.THREADS) == 1
                    ? pipeline.run()
                    : new LongSolve(model, problem, stage, pipeline).run(null, null, null, () -> {});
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
