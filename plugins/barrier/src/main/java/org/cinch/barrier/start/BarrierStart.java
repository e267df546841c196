package org.cinch.barrier.start;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.BarrierResult;
import org.cinch.barrier.BarrierStatus;
import org.cinch.barrier.QuadraticProgram;
import org.cinch.barrier.SparseColumns;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.LpStarter;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/** Solves a cold LP by the interior-point method and crossover, and leaves the last word to the simplex method. */
final class BarrierStart {
    /** Crossover needs no more, and the simplex method checks the result. */
    static final double TOLERANCE = 1e-8;

    /** A point that failed with no larger a relative gap is still a better start than none. */
    private static final double USEFUL_GAP = 1e-3;

    private final LpStarter.Context context;
    private Barrier.@Nullable Prepared prepared;
    private long workLimit;
    private long charged;

    BarrierStart(LpStarter.Context context) {
        this.context = context;
    }

    /** The LP as it is now. */
    QuadraticProgram program() {
        int columns = context.solver().columnCount();
        double[] cost = new double[columns];
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        for (int column = 0; column < columns; column++) {
            cost[column] = context.cost(column);
            lower[column] = context.lower(column);
            upper[column] = context.upper(column);
        }
        List<Row> rows = context.rows();
        double[] left = new double[rows.size()];
        double[] right = new double[rows.size()];
        int[] start = new int[rows.size() + 1];
        for (int index = 0; index < rows.size(); index++) {
            left[index] = rows.get(index).lower();
            right[index] = rows.get(index).upper();
            start[index + 1] = start[index] + rows.get(index).size();
        }
        int[] indices = new int[start[rows.size()]];
        double[] values = new double[indices.length];
        for (int index = 0; index < rows.size(); index++) {
            copy(rows.get(index), start[index], indices, values);
        }
        SparseColumns matrix = new SparseColumns(columns, start, indices, values).transposed();
        return new QuadraticProgram(cost, SparseColumns.empty(columns, columns), matrix, left, right, lower, upper);
    }

    private static void copy(Row row, int start, int[] indices, double[] values) {
        for (int position = 0; position < row.size(); position++) {
            indices[start + position] = row.column(position);
            values[start + position] = row.coefficient(position);
        }
    }

    /** Returns false if it was stopped, or would take more than some work. */
    boolean prepare(long mostWork) {
        workLimit = mostWork;
        charged = 0;
        Barrier barrier = new Barrier()
                .threads(context.threads())
                .tolerance(TOLERANCE)
                .stop(this::isStopped)
                .log(this::log);
        try {
            Barrier.Prepared candidate = barrier.prepare(program());
            prepared = isStopped(candidate.work()) ? null : candidate;
        } catch (OutOfMemoryError full) {
            // All that it allocated is garbage now, and the simplex method may well fit.
            prepared = null;
        }
        workLimit = Long.MAX_VALUE;
        return prepared != null;
    }

    boolean isPrepared() {
        return prepared != null;
    }

    double predictedWork() {
        return prepared == null ? Double.POSITIVE_INFINITY : prepared.predictedWork();
    }

    private boolean isStopped(long work) {
        context.effort().charge(work - charged);
        charged = work;
        return work > workLimit || context.effort().isStopped();
    }

    private void log(String line) {
        context.messages().send(Messages.Level.INFO, () -> line);
    }

    LpStatus solveAtOnce() {
        return prepare(Long.MAX_VALUE) ? solvePrepared() : context.solve(() -> false);
    }

    LpStatus solvePrepared() {
        BarrierResult result;
        try {
            result = Objects.requireNonNull(prepared).solve();
            isStopped(result.work());
        } catch (OutOfMemoryError full) {
            result = null;
        }
        prepared = null;
        return crossOver(result);
    }

    /** Lets the simplex method finish: from the result if that is of use, and otherwise from where it was. */
    LpStatus crossOver(@Nullable BarrierResult result) {
        if (result == null || result.status() == BarrierStatus.TOO_LARGE) {
            log("the factor does not fit into the heap; going on with the simplex method");
            return context.solve(() -> false);
        }
        context.effort().countLpIterations(result.iterations());
        if (result.status() == BarrierStatus.STOPPED) {
            return context.solve(() -> false);
        }
        LpSolver solver = context.solver();
        long before = solver.iterations();
        if (!isUseful(result) || !solver.startFrom(result.values(), result.duals())) {
            log(result.status().name().toLowerCase(Locale.ROOT) + " after " + result.iterations()
                    + " iterations; going on with the simplex method");
            return context.solve(() -> false);
        }
        long pushed = solver.iterations();
        LpStatus status = context.solve(() -> false);
        log("crossover took " + (pushed - before) + " pivots, and the simplex method " + (solver.iterations() - pushed)
                + " more");
        return status;
    }

    private static boolean isUseful(BarrierResult result) {
        double gap = Math.abs(result.objective() - result.dualBound()) / (1 + Math.abs(result.objective()));
        return result.status() == BarrierStatus.OPTIMAL
                || (result.status() == BarrierStatus.FAILED && gap <= USEFUL_GAP);
    }
}
