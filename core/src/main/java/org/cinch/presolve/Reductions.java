package org.cinch.presolve;

import org.cinch.numerics.Row;
import org.cinch.problem.Implication;
import org.cinch.state.Side;

/**
 * The primitive changes of which every presolver is made. Each records how it is undone and, in debug mode, checks that
 * the known optimum survives. That a change is justified is the caller's promise. Those that say so lose the duals, and
 * are not for use where {@link Presolving#keepsDuals()}.
 */
public interface Reductions {
    /** Fixes a column. For the duals to be kept, its reduced cost must be certain to favour that value. */
    void fix(MatrixColumn column, double value);

    /** Moves a bound inwards, rounded for an integer. A weaker bound is ignored. Loses the duals. */
    void tighten(MatrixColumn column, Side bound, double value);

    /** Tightens a bound of the column at a position to what the row implies. */
    void propagate(MatrixRow row, int position, Side bound);

    /** Drops a bound that the rows and the other bounds imply. */
    void dropBound(MatrixColumn column, Side bound);

    /** Makes a continuous column an integer that is branched on only as a last resort. Loses the duals. */
    void makeInteger(MatrixColumn column);

    /** Replaces an integer by {@code offset + step * t}, for a positive step and a new integer {@code t}. */
    void rescale(MatrixColumn column, double offset, double step);

    /**
     * Adds a multiple of one column, with its cost, to another. The source then stands for {@code source - factor *
     * target}, which must be whole if the source is an integer, and its bounds become a row. The new coefficients must
     * be free of rounding errors. Loses the duals.
     */
    default void addColumn(MatrixColumn target, double factor, MatrixColumn source) {
        throw new UnsupportedOperationException("these reductions can't add one column to another");
    }

    /**
     * Replaces integers by new ones, which take over the first of their columns that are not pinned. Their bounds
     * become rows, and a pinned column stays, with an equation for its value. Every solution must be among the points
     * that the parametrization reaches. Loses the duals.
     */
    default void reformulate(Parametrization change) {
        throw new UnsupportedOperationException("these reductions can't replace integers by new ones");
    }

    /** Solves an equation for a column whose bounds and integrality are implied, and removes both. */
    void substitute(MatrixRow equation, int position);

    /**
     * Removes a column that occurs in no other row, and widens the sides by what it could contribute. The row must be
     * an equation or the cost zero, and an integer column must be whole whenever the row's other columns are.
     */
    void absorb(MatrixRow row, int position);

    /** Removes a column with no cost together with its rows, all of which it satisfies by moving far enough one way. */
    void release(MatrixColumn column);

    /**
     * Lets one column stand for {@code kept + ratio * dropped}, where the dropped column and its cost are that multiple
     * of the kept. The sum must take every value of the kept column's type between its extremes.
     */
    void merge(MatrixColumn kept, MatrixColumn dropped, double ratio);

    /** Removes a row that the rest of the problem implies. */
    void remove(MatrixRow row);

    /** Drops a side that the rest of the problem implies, and the row with its last side. */
    void dropSide(MatrixRow row, Side side);

    /** Makes a side hold with equality. For the duals to be kept, the row's dual must be certain to favour it. */
    void makeEquation(MatrixRow row, Side side);

    /** Adds a multiple of an equation to another row. */
    void addEquation(MatrixRow target, double factor, MatrixRow equation);

    /** Removes a row whose terms are a multiple of another's, which takes over its sides where they are tighter. */
    void merge(MatrixRow kept, MatrixRow dropped, double ratio);

    /** Replaces a row by one, over column indices, that leaves the problem the same solutions. Loses the duals. */
    void replace(MatrixRow row, Row replacement);

    /** Adds a row, over column indices, that all solutions satisfy. Loses the duals. */
    MatrixRow add(Row row);

    /** Passes on to the search an implication, over column indices, that holds in all solutions. */
    void add(Implication implication);

    /** Ends presolve: there is no solution. */
    void declareInfeasible();

    /** Ends presolve: if there is a solution, there are ever better ones. */
    void declareUnbounded();
}
