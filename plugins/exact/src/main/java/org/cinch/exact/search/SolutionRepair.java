package org.cinch.exact.search;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalLp;
import org.cinch.rational.RationalProblem;
import org.cinch.rational.RationalSolution;
import org.cinch.search.Effort;
import org.jspecify.annotations.Nullable;

/** Turns a floating-point solution into an exact one: the integers stay, and an exact LP chooses all other values. */
public final class SolutionRepair {
    private final RationalProblem problem;
    private final Supplier<LpSolver> lpSolvers;
    private final Effort effort;
    private final boolean hasContinuous;
    private @Nullable RationalLp lp;

    public SolutionRepair(RationalProblem problem, Supplier<LpSolver> lpSolvers, Effort effort) {
        this.problem = problem;
        this.lpSolvers = lpSolvers;
        this.effort = effort;
        hasContinuous = !IntStream.range(0, problem.columnCount()).allMatch(problem::isInteger);
    }

    /** A point with the same integers, which has yet to be checked; null if none has been found. */
    public Rational @Nullable [] complete(double[] values) {
        effort.charge(20L * (problem.columnCount() + problem.rows().size()));
        if (!hasContinuous) {
            return Arrays.stream(values).mapToObj(Rational::ofBinary).toArray(Rational[]::new);
        }
        if (lp == null) {
            lp = new RationalLp(problem, lpSolvers);
            lp.stopWhen(effort::isStopped);
        }
        for (int column = 0; column < values.length; column++) {
            if (problem.isInteger(column)) {
                lp.setBounds(column, Rational.ofBinary(values[column]), Rational.ofBinary(values[column]));
            }
        }
        long before = lp.work();
        RationalSolution solution = lp.solve();
        effort.charge(lp.work() - before);
        boolean feasible = solution.status() == LpStatus.OPTIMAL || solution.status() == LpStatus.UNBOUNDED;
        return feasible ? solution.values() : null;
    }
}
