package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/** Removes a column that is only the slack of one row: of an equation, or at no cost of any row. */
record SingletonColumns(Presolving presolving) implements Presolver.OfRows {
    /** The column's cost moves to the others, multiplied by their coefficients over its own. */
    private static final double LEAST_PIVOT_SHARE = 1e-4;

    /** A larger contribution would swallow the digits of the side that it is moved to. */
    private static final double LARGEST_TERM = 1e9;

    /** Postsolve keeps a copy of the row for each. Where there are more, they are parallel and can be merged first. */
    private static final int MOST_SLACKS = 8;

    @Override
    public void presolve(MatrixRow row) {
        double largest = 0;
        int slacks = 0;
        for (int position = 0; position < row.size(); position++) {
            largest = Math.max(largest, Math.abs(row.coefficient(position)));
            slacks += row.column(position).size() == 1 && isFreeSlack(row.column(position)) ? 1 : 0;
        }
        boolean mayBeWhole = true;
        for (int position = row.size() - 1; position >= 0 && row.size() > 1; position--) {
            MatrixColumn column = row.column(position);
            if (column.size() > 1 || column.isPinned() || !isSafe(row, position, largest)) {
                continue;
            }
            boolean absorbs = row.isEquation() ? !column.isInteger() : isFreeSlack(column) && slacks <= MOST_SLACKS;
            if (column.isInteger() && row.isEquation() && mayBeWhole && Math.abs(row.coefficient(position)) == 1) {
                mayBeWhole = Implied.integrality(row, position, Side.UPPER);
                absorbs = mayBeWhole;
            }
            if (absorbs) {
                presolving.reductions().absorb(row, position);
            }
        }
    }

    private static boolean isFreeSlack(MatrixColumn column) {
        return !column.isInteger() && column.cost() == 0;
    }

    private static boolean isSafe(MatrixRow row, int position, double largest) {
        MatrixColumn column = row.column(position);
        double pivot = Math.abs(row.coefficient(position));
        return (column.cost() == 0 || pivot >= LEAST_PIVOT_SHARE * largest)
                && isModest(column.cost())
                && isModest(pivot * column.bound(Side.LOWER))
                && isModest(pivot * column.bound(Side.UPPER));
    }

    private static boolean isModest(double term) {
        return Double.isInfinite(term) || Math.abs(term) <= LARGEST_TERM;
    }
}
