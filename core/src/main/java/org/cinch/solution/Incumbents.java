package org.cinch.solution;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.cinch.model.Column;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Prover;
import org.cinch.problem.Problem;

/** The last word on solutions: it checks each against the problem that the solve was given, before any presolve. */
public final class Incumbents {
    final Problem problem;
    final Tolerances tolerances;
    private final SolutionPool pool;
    private final Consumer<double[]> onImprovement;
    private boolean wantsAll;

    /** Gives the objective value of a point whose integers are whole, or infinity if that is no solution. */
    private ToDoubleBiFunction<double[], Map<Column, Double>> judge = this::judgeByTolerances;

    private double best;
    private long improvements;

    /** Starts with no solution; only those with an objective value below the limit count as improvements. */
    public Incumbents(
            Problem problem,
            Tolerances tolerances,
            int capacity,
            double objectiveLimit,
            Consumer<double[]> onImprovement) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.pool = new SolutionPool(capacity);
        this.onImprovement = onImprovement;
        this.best = objectiveLimit;
    }

    /** Incumbents for which every solution is an improvement, since none lowers the objective value to beat. */
    public static Incumbents wantingAll(Problem problem, Tolerances tolerances, Consumer<double[]> onSolution) {
        Incumbents all = new Incumbents(problem, tolerances, 1, Double.POSITIVE_INFINITY, onSolution);
        all.wantsAll = true;
        return all;
    }

    /** Leaves the last word to a prover. */
    public void deferTo(Prover prover) {
        judge = (values, columns) -> prover.accept(values);
    }

    /** The same solutions, for another thread, with nobody listening. */
    public Incumbents fork() {
        Incumbents fork = new Incumbents(problem, tolerances, pool.capacity(), best, values -> {});
        fork.pool.entries().addAll(pool.entries());
        fork.improvements = improvements;
        return fork;
    }

    /** Rounds the point's integers in place and keeps it if it is good enough. Returns whether it is feasible. */
    public boolean offer(double[] values) {
        return offer(values, Map.of());
    }

    /** Offers a copy of a point, and returns whether it is better than all before it. */
    public boolean improves(double[] values) {
        long before = improvements;
        return offer(values.clone()) && improvements > before;
    }

    /** Offers a point with generated columns. */
    public boolean offer(double[] values, Map<Column, Double> columns) {
        double objective = roundIntegers(problem, tolerances, values)
                ? judge.applyAsDouble(values, columns)
                : Double.POSITIVE_INFINITY;
        if (objective == Double.POSITIVE_INFINITY) {
            return false;
        }
        pool.add(values, columns, objective);
        if (objective < best) {
            best = wantsAll ? best : objective;
            improvements++;
            onImprovement.accept(values);
        }
        return true;
    }

    public SolutionPool pool() {
        return pool;
    }

    /** The objective value to beat. */
    public double best() {
        return best;
    }

    public long improvements() {
        return improvements;
    }

    /** Makes the integers exact, and returns false if one of them is fractional. */
    static boolean roundIntegers(Problem problem, Tolerances tolerances, double[] values) {
        for (int column = 0; column < problem.columnCount(); column++) {
            if (problem.isInteger(column)) {
                if (!tolerances.isIntegral(values[column])) {
                    return false;
                }
                values[column] = Math.rint(values[column]) + 0.0;
            }
        }
        return true;
    }

    private double judgeByTolerances(double[] values, Map<Column, Double> columns) {
        return problem.isFeasible(values, columns, tolerances)
                ? problem.objective(values, columns)
                : Double.POSITIVE_INFINITY;
    }
}
