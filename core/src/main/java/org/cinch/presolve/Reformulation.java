package org.cinch.presolve;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;

/** What a {@link Reformulator} has made of a problem. */
public sealed interface Reformulation {
    /** The outcomes that carry no data. */
    enum Verdict implements Reformulation {
        /** The problem is not of this plugin's kind, or a limit has been reached. */
        UNCHANGED,
        /** It has no solution. */
        INFEASIBLE,
        /** If it has a solution, it has ever better ones. */
        UNBOUNDED_IF_FEASIBLE
    }

    /**
     * The optimum of a continuous problem, with the signs of {@link org.cinch.lp.LpSolver}.
     *
     * @param values a feasible value for each column
     * @param duals a dual for each row
     * @param reducedCosts a reduced cost for each column
     */
    @SuppressWarnings("ArrayRecordComponent") // Outcomes are never compared.
    record Solved(double[] values, double[] duals, double[] reducedCosts) implements Reformulation {}

    /**
     * A problem to solve instead, with the same optimal value.
     *
     * @param problem the new problem
     * @param extend makes a solution of the new problem from one of the given problem, in a new array
     * @param restrict makes a solution of the given problem that is as good, within the tolerances, in a new array
     * @param origin gives each new column the given one whose value it has, or a number that is no such column
     * @param settings makes the settings for the rest of the solve, with the same tolerances
     * @param optional whether the given problem can be solved as it is, which is then done if numerical trouble leaves
     *     the new one undecided
     */
    record Extended(
            Problem problem,
            UnaryOperator<double[]> extend,
            UnaryOperator<double[]> restrict,
            IntUnaryOperator origin,
            UnaryOperator<Settings> settings,
            boolean optional)
            implements Reformulation {
        /** A problem whose first columns are those of the given one, to be solved with the same settings. */
        public Extended(Problem problem, UnaryOperator<double[]> extend, UnaryOperator<double[]> restrict) {
            this(problem, extend, restrict, IntUnaryOperator.identity(), UnaryOperator.identity(), false);
        }
    }
}
