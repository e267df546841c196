package org.cinch.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cinch.effort.SolveMonitor;
import org.cinch.fault.Fault;
import org.cinch.model.Column;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.postsolve.Presolved;
import org.cinch.problem.Problem;
import org.cinch.search.Solutions;

/** One search's access to the {@link Incumbents}: it checks with the handlers first, then undoes presolve. */
public final class SolutionStore implements Solutions {
    /** What heuristics that combine solutions can draw on. */
    private static final int KEPT = 10;

    /**
     * Nobody can count the work of a user's callback. A heuristic pays this much for each nonzero, up to a limit, when
     * its point is rejected in a problem that has one. So its budget ends after a few tries, and not thousands.
     */
    private static final long REJECTION_WORK = 200;

    private static final long MOST_REJECTION_WORK = 200_000;

    private final Problem problem;
    private final Presolved presolved;
    private final Incumbents incumbents;
    private final SolveMonitor monitor;
    private final Predicate<double[]> satisfiesHandlers;
    private final Runnable onImprovement;
    private final ObjectiveGrid grid;
    private final SolutionPool pool = new SolutionPool(KEPT);
    private final long rejectionWork;
    private double cutoff;

    public SolutionStore(
            Presolved presolved,
            ObjectiveGrid grid,
            Incumbents incumbents,
            SolveMonitor monitor,
            Predicate<double[]> satisfiesHandlers,
            Runnable onImprovement) {
        this.problem = presolved.problem();
        this.presolved = presolved;
        this.incumbents = incumbents;
        this.monitor = monitor;
        this.satisfiesHandlers = satisfiesHandlers;
        this.onImprovement = onImprovement;
        this.grid = grid;
        rejectionWork = rejectionWork(problem);
        cutoff = grid.cutoff(incumbents.best());
        List<SolutionPool.Entry> known = incumbents.pool().entries();
        for (SolutionPool.Entry entry : known.subList(0, Math.min(KEPT, known.size()))) {
            pool.add(presolved.project(entry.values()), entry.columns(), entry.objective());
        }
    }

    private static long rejectionWork(Problem problem) {
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Fault.Callback callback && callback.checksSolutions()) {
                long size = problem.columnCount()
                        + problem.rows().stream().mapToLong(Row::size).sum();
                return Math.min(MOST_REJECTION_WORK, REJECTION_WORK * size);
            }
        }
        return 0;
    }

    /** A callback is spared the points that could only fill the pool. */
    @Override
    public boolean submit(double[] values) {
        long before = improvements();
        double objective = problem.objective(values);
        boolean wanted = objective < incumbents.best()
                || (rejectionWork == 0
                        && (pool.hasRoomFor(objective) || incumbents.pool().hasRoomFor(objective)));
        if (wanted && checkAndAdd(values, Map.of()) == Double.POSITIVE_INFINITY) {
            monitor.meter().charge(rejectionWork);
        }
        return improvements() > before;
    }

    /** Keeps a point if it is feasible with its integers rounded, and returns its objective value; else infinity. */
    public double checkAndAdd(double[] point, Map<Column, Double> columns) {
        double[] values = Arrays.copyOf(point, problem.columnCount());
        monitor.meter().charge(4L * values.length);
        if (!Incumbents.roundIntegers(problem, incumbents.tolerances, values)) {
            return Double.POSITIVE_INFINITY;
        }
        long before = improvements();
        if (!problem.isWithinBounds(values, incumbents.tolerances)
                || !satisfiesHandlers.test(values)
                || !incumbents.offer(presolved.postsolve(values), columns)) {
            return Double.POSITIVE_INFINITY;
        }
        double objective = problem.objective(values, columns);
        pool.add(values, columns, objective);
        if (improvements() > before) {
            cutoff = grid.cutoff(incumbents.best());
            monitor.current().countSolution();
            onImprovement.run();
        }
        return objective;
    }

    /**
     * Offers a point of the {@link #original()} problem, which need have no counterpart after presolve, and returns
     * whether it is better than all before it.
     */
    public boolean addOriginal(double[] original) {
        if (!incumbents.improves(original)) {
            return false;
        }
        pool.add(presolved.project(original), Map.of(), incumbents.best());
        cutoff = grid.cutoff(incumbents.best());
        onImprovement.run();
        return true;
    }

    /** As {@link #addOriginal}, and credits the plugin that is running. */
    public void submitOriginal(double[] original) {
        if (addOriginal(original)) {
            monitor.current().countSolution();
        }
    }

    /** The problem that the solve was given. */
    public Problem original() {
        return incumbents.problem;
    }

    /** A point of this search, feasible or not, as one of the {@link #original()} problem. */
    public double[] postsolve(double[] values) {
        return presolved.postsolve(Arrays.copyOf(values, problem.columnCount()));
    }

    public ObjectiveGrid grid() {
        return grid;
    }

    @Override
    public int count() {
        return pool.size();
    }

    @Override
    public double[] values(int rank) {
        return pool.values(rank);
    }

    @Override
    public double bestObjective() {
        return incumbents.best();
    }

    @Override
    public double cutoff() {
        return cutoff;
    }

    @Override
    public long improvements() {
        return incumbents.improvements();
    }
}
