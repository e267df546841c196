package org.cinch.barrier.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.cinch.barrier.Barrier;
import org.cinch.barrier.BarrierResult;
import org.cinch.barrier.QuadraticProgram;
import org.cinch.barrier.SparseColumns;
import org.cinch.numerics.SparseMatrix;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.cinch.search.Subsolver;
import org.jspecify.annotations.Nullable;

/** Puts a problem's rows into the barrier's terms, and runs it within a solve's limits. */
public final class Programs {
    private Programs() {}

    /** A quadratic objective over a problem's rows and bounds. The arrays are new, so the caller may change them. */
    public static QuadraticProgram of(Problem problem, double[] cost, SparseColumns hessian) {
        SparseMatrix matrix = problem.matrixByColumn();
        int columnCount = problem.columnCount();
        int[] start = new int[columnCount + 1];
        double[] lower = new double[columnCount];
        double[] upper = new double[columnCount];
        for (int column = 0; column < columnCount; column++) {
            start[column + 1] = matrix.end(column);
            lower[column] = problem.lower(column);
            upper[column] = problem.upper(column);
        }
        int[] rows = new int[matrix.entryCount()];
        double[] values = new double[rows.length];
        for (int entry = 0; entry < rows.length; entry++) {
            rows[entry] = matrix.index(entry);
            values[entry] = matrix.value(entry);
        }
        double[] left = new double[problem.rows().size()];
        double[] right = new double[left.length];
        for (int row = 0; row < left.length; row++) {
            left[row] = problem.rows().get(row).lower();
            right[row] = problem.rows().get(row).upper();
        }
        return new QuadraticProgram(
                cost, hessian, new SparseColumns(left.length, start, rows, values), left, right, lower, upper);
    }

    /** Solves a program, and books the work as it is done, so that a limit on that holds too. */
    public static BarrierResult solve(Barrier barrier, QuadraticProgram program, Effort effort) {
        Charging charging = new Charging(effort);
        BarrierResult result = barrier.stop(charging).solve(program);
        charging.test(result.work());
        effort.countLpIterations(result.iterations());
        return result;
    }

    /** Is told the work so far, and answers whether to stop. */
    static final class Charging implements LongPredicate {
        private final Effort effort;
        private long charged;

        Charging(Effort effort) {
            this.effort = effort;
        }

        @Override
        public boolean test(long work) {
            effort.charge(Math.max(0, work - charged));
            charged = Math.max(charged, work);
            return effort.isStopped();
        }
    }

    /** Settings for a subproblem that is to be solved to its end, whatever limits the enclosing solve has. */
    public static Settings toTheEnd(Settings settings) {
        return settings.with(Parameters.NODE_LIMIT, Parameters.NODE_LIMIT.defaultValue())
                .with(Parameters.SOLUTION_LIMIT, Parameters.SOLUTION_LIMIT.defaultValue())
                .with(Parameters.GAP_LIMIT, Parameters.GAP_LIMIT.defaultValue());
    }

    /** The rows and bounds of a problem, with continuous columns that cost nothing. */
    public static Problem.Builder linearPart(Problem problem) {
        Problem.Builder builder = Problem.builder().setRows(problem.rows());
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.addColumn(problem.lower(column), problem.upper(column), 0, false);
        }
        return builder;
    }

    /** The best solution of a subproblem, if it has one. */
    public static double @Nullable [] optimum(Subsolver subsolver, Problem problem, Settings settings) {
        List<double[]> found = new ArrayList<>();
        subsolver.solve(problem, toTheEnd(settings), Double.POSITIVE_INFINITY, found::add);
        return found.isEmpty() ? null : found.get(found.size() - 1).clone();
    }
}
