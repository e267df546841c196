package org.cinch.rational;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Rational;
import org.cinch.rational.system.Budget;
import org.cinch.rational.system.ScaledVector;
import org.jspecify.annotations.Nullable;

/**
 * Minimises an LP with no tolerances. Floating-point solvers only propose bases, so the answer is right whatever they
 * do. Bounds and rows can be changed between solves, and each solve goes on from the last one's basis.
 */
public final class RationalLp {
    final Context context;
    private final Program lp;
    private final Rational constant;
    private final BitSet changedBounds = new BitSet();

    /** Null until it is needed, and again whenever the rows change. */
    private @Nullable RoundedLp rounded;

    private BasisStatus @Nullable [] basis;
    private boolean basisIsGiven;

    /**
     * An LP with free columns and no rows.
     *
     * @param engines makes empty floating-point solvers
     */
    public RationalLp(Rational[] costs, Supplier<LpSolver> engines) {
        this(costs, Rational.ZERO, engines);
    }

    /** The LP relaxation of a problem. */
    public RationalLp(RationalProblem problem, Supplier<LpSolver> engines) {
        this(
                IntStream.range(0, problem.columnCount())
                        .mapToObj(problem::cost)
                        .toArray(Rational[]::new),
                problem.constant(),
                engines);
        for (int column = 0; column < lp.columnCount; column++) {
            lp.setBounds(column, problem.lower(column), problem.upper(column));
        }
        lp.rows.addAll(problem.rows());
    }

    private RationalLp(Rational[] costs, Rational constant, Supplier<LpSolver> engines) {
        this.lp = new Program(costs);
        this.constant = constant;
        this.context = new Context(engines);
    }

    /** Changes a column's bounds. */
    public void setBounds(int column, Rational lower, Rational upper) {
        if (!lower.equals(lp.lower(column)) || !upper.equals(lp.upper(column))) {
            lp.setBounds(column, lower, upper);
            changedBounds.set(column);
        }
    }

    /** The number of rows. */
    public int rowCount() {
        return lp.rows.size();
    }

    /** Appends a row, which becomes basic. */
    public void addRow(RationalRow row) {
        lp.rows.add(row);
        rounded = null;
    }

    /** Keeps only the first rows. */
    public void truncateRows(int count) {
        if (count < rowCount()) {
            lp.rows.subList(count, rowCount()).clear();
            rounded = null;
            basis = basis == null ? null : Arrays.copyOf(basis, Math.min(basis.length, lp.variableCount()));
        }
    }

    /** Has the next solve try a basis first. If that is exactly optimal, no floating-point solver runs. */
    public void setBasis(BasisStatus[] columns, BasisStatus[] rows) {
        if (columns.length != lp.columnCount || rows.length != rowCount()) {
            throw new IllegalArgumentException("a basis needs a status for each column and each row");
        }
        basis = Arrays.copyOf(columns, lp.variableCount());
        System.arraycopy(rows, 0, basis, columns.length, rows.length);
        basisIsGiven = true;
    }

    /** Gives the solver a condition to poll often, and to return {@link LpStatus#LIMIT} on. */
    public void stopWhen(BooleanSupplier stop) {
        context.budget.stopWhen(stop);
    }

    /** A deterministic count of all effort so far, in the units of {@link LpSolver#work()}. */
    public long work() {
        return context.budget.work();
    }

    /** The pivots of all solves so far, in either arithmetic. */
    public long iterations() {
        return context.iterations;
    }

    /** Solves the LP. Bringing the values to lowest terms, which can take longer, is part of what can be stopped. */
    public RationalSolution solve() {
        return solveAndReduce(false);
    }

    /** As {@link #solve}, for the duals too. */
    public RationalSolution solveWithDuals() {
        return solveAndReduce(true);
    }

    private RationalSolution solveAndReduce(boolean withDuals) {
        try {
            RationalSolution solution = solveOrThrow();
            solution.reduce(withDuals, context.budget);
            return solution;
        } catch (Budget.Exhausted stopped) {
            return new RationalSolution(LpStatus.LIMIT, lp.columnCount, null, null, null);
        }
    }

    /** Throws {@link Budget.Exhausted} if it is stopped. */
    RationalSolution solveOrThrow() {
        if (lp.isCrossed()) {
            ScaledVector none = new ScaledVector(ScaledVector.zeros(lp.variableCount()), Rational.ONE);
            return new RationalSolution(LpStatus.INFEASIBLE, lp.columnCount, null, null, none);
        }
        Outcome outcome =
                basisIsGiven ? Refinement.solve(lp, lastBasis(), context) : Refinement.solve(lp, advice(), context);
        basis = outcome.vertex().basis();
        basisIsGiven = false;
        ScaledVector point = outcome.status() == LpStatus.INFEASIBLE
                ? null
                : outcome.vertex().values();
        Rational objective = point != null && outcome.status() == LpStatus.OPTIMAL
                ? lp.objective(point).add(constant)
                : null;
        return new RationalSolution(outcome.status(), lp.columnCount, objective, point, outcome.proof());
    }

    /** Whether the LP is unbounded if it is feasible. Throws {@link Budget.Exhausted} if it is stopped. */
    boolean hasRay() {
        return Refinement.findRay(lp, context) != null;
    }

    private Advice advice() {
        if (rounded == null) {
            rounded = new RoundedLp(lp, context);
            if (basis != null) {
                rounded.setBasis(lastBasis());
            }
        } else {
            changedBounds.stream().forEach(rounded::updateBounds);
        }
        changedBounds.clear();
        return rounded.solve();
    }

    /** The rows that have been added since are basic. */
    private BasisStatus[] lastBasis() {
        BasisStatus[] statuses = lp.slackBasis();
        if (basis != null) {
            System.arraycopy(basis, 0, statuses, 0, basis.length);
        }
        return statuses;
    }
}
