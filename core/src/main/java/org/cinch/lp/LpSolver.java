package org.cinch.lp;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;

/**
 * Minimises {@code c x} subject to rows {@code lhs <= A x <= rhs} and bounds on {@code x}. It starts empty, and each
 * solve continues from the basis that the last one left, whatever was changed in between.
 *
 * <p>Duals {@code y} and reduced costs {@code d} satisfy {@code d = c - y A}. A positive one belongs to a lower bound
 * or left-hand side, a negative one to an upper bound or right-hand side. All values are in the caller's scale. Methods
 * that fill an array write its first {@link #columnCount()} or {@link #rowCount()} elements, and describe the last
 * solve until the LP is changed.
 */
public interface LpSolver {
    /** The number of columns. */
    int columnCount();

    /** The number of rows. */
    int rowCount();

    /** Appends a nonbasic column with coefficients in existing rows. */
    void addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients);

    /** Appends rows, which become basic. */
    void addRows(List<Row> rows);

    /** Removes the columns that the predicate accepts; the others keep their order. */
    void removeColumns(IntPredicate doomed);

    /** Removes the rows that the predicate accepts; the others keep their order. Basic rows are cheapest to remove. */
    void removeRows(IntPredicate doomed);

    /** Changes a column's bounds, with {@code lower <= upper}. */
    void setBounds(int column, double lower, double upper);

    /**
     * Changes a row's sides, with {@code lower <= upper}, and forgets what was saved.
     *
     * @return false if this solver can't, and has changed nothing
     */
    default boolean setSides(int row, double lower, double upper) {
        return false;
    }

    /** Changes a column's cost. */
    void setCost(int column, double cost);

    /** Sets the absolute violation of a bound or row that an optimal solution may have. */
    void setFeasibilityTolerance(double tolerance);

    /** Gives the solver a condition to poll often, and to return {@link LpStatus#LIMIT} on. */
    void stopWhen(BooleanSupplier stop);

    /**
     * Solves the LP.
     *
     * @param cutoff the solver may stop with {@link LpStatus#CUTOFF} once the optimum is proved to be above this
     * @param iterationLimit the most iterations for this call
     */
    LpStatus solve(double cutoff, long iterationLimit);

    /** The optimum; after {@link LpStatus#CUTOFF} a lower bound on it; after {@link LpStatus#LIMIT} an estimate. */
    double objective();

    /** Fills in the value of each column. */
    void values(double[] values);

    /** Fills in the activity of each row. */
    void activities(double[] activities);

    /** Fills in the dual of each row. */
    void duals(double[] duals);

    /** Fills in the reduced cost of each column. */
    void reducedCosts(double[] reducedCosts);

    /**
     * After {@link LpStatus#INFEASIBLE}, fills in row multipliers {@code y} with the signs of duals, such that the
     * maximum of {@code y A x} over the bounds is below the sum of each multiplier times its side.
     */
    void farkasRay(double[] multipliers);

    /** After {@link LpStatus#UNBOUNDED}, fills in a feasible direction in which the objective falls. */
    void unboundedRay(double[] direction);

    /** Where a column stands in the current basis. */
    BasisStatus columnStatus(int column);

    /** Where a row's activity stands in the current basis. */
    BasisStatus rowStatus(int row);

    /** Starts the next solve from this basis, repaired if it is singular or names a bound that is infinite. */
    void setBasis(BasisStatus[] columns, BasisStatus[] rows);

    /**
     * As {@link #setBasis(BasisStatus[], BasisStatus[])}, with the {@link #edgeWeights} that the basis once had, and
     * zero for those that are not known. They only save iterations.
     */
    default void setBasis(BasisStatus[] columns, BasisStatus[] rows, double[] edgeWeights) {
        setBasis(columns, rows);
    }

    /**
     * Fills in the dual steepest-edge weight of each column and then of each row, in the solver's own scale. Only those
     * of basic variables have a meaning, which they keep when basic rows are added or removed.
     *
     * @return false if this solver has no weights
     */
    default boolean edgeWeights(double[] weights) {
        return false;
    }

    /**
     * Starts the next solve from a basis that it finds by crossover from a nearly optimal point, which need not be a
     * vertex. Any finite point is safe. It heeds the stop condition, and forgets what was saved.
     *
     * @return false if this solver has no crossover
     */
    default boolean startFrom(double[] values, double[] duals) {
        return false;
    }

    /** Starts the next solve from scratch. */
    void clearBasis();

    /** What is basic at a position below {@link #rowCount()}: a column's index, or {@code ~row} for a row. */
    int basicVariable(int position);

    /**
     * Replaces the vector by the row multipliers {@code y} that give a row of the simplex tableau: in {@code y A x - y
     * r = 0}, with {@code r} the rows' activities, the position's basic variable has coefficient 1 and every other
     * basic variable has 0.
     */
    void tableauMultipliers(int position, SparseVector multipliers);

    /** Remembers the basis with its factorisation, weights and solution. There is one such memory. */
    void save();

    /**
     * Returns to the last {@link #save()}, which may be done many times, as long as no row or column has been added or
     * removed. Bounds and costs stay as they are now; if they are the saved ones, the saved solution can be read again.
     */
    void restore();

    /**
     * How many basic variables are outside their bounds, which hints at the iterations to come. It may be asked from
     * within the stop condition. A solver that can't tell counts them all.
     */
    default int primalInfeasibilities() {
        return rowCount();
    }

    /** The simplex iterations of all solves so far. */
    long iterations();

    /** A deterministic count of all effort so far, in units of about one visit to a nonzero. */
    long work();
}
