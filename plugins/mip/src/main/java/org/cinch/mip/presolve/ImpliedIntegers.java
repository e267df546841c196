package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Finds continuous columns that are whole in every solution, because an equation says so, or in some optimal one,
 * because whatever could stop them on the way that their cost pulls does so at a whole value.
 */
record ImpliedIntegers(Presolving presolving) implements Presolver.OfMatrix {
    @Override
    public void presolve() {
        int[] continuous = new int[presolving.rows().size()];
        for (MatrixColumn column : presolving.columns()) {
            count(column, continuous, column.isInteger() ? 0 : 1);
        }
        for (MatrixColumn column : presolving.columns()) {
            if (!column.isInteger()
                    && column.size() > 0
                    && !column.isPinned()
                    && (isForced(column, continuous)
                            || (presolving.mayDropOptima() && stopsWhole(column, continuous)))) {
                presolving.reductions().makeInteger(column);
                count(column, continuous, -1);
            }
        }
    }

    private static void count(MatrixColumn column, int[] byRow, int amount) {
        for (int entry = 0; entry < column.size() && amount != 0; entry++) {
            byRow[column.row(entry).index()] += amount;
        }
    }

    private static boolean isForced(MatrixColumn column, int[] continuous) {
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            if (continuous[row.index()] == 1
                    && row.isEquation()
                    && Implied.integrality(row, column.positionInRow(entry), Side.UPPER)) {
                return true;
            }
        }
        return false;
    }

    private static boolean stopsWhole(MatrixColumn column, int[] continuous) {
        return (column.cost() >= 0 && stopsWhole(column, Side.LOWER, continuous))
                || (column.cost() <= 0 && stopsWhole(column, Side.UPPER, continuous));
    }

    /** Whether, with the integers fixed, a move towards a bound ends at a whole value. */
    private static boolean stopsWhole(MatrixColumn column, Side towards, int[] continuous) {
        if (Double.isFinite(column.bound(towards)) && !Implied.isWhole(column.bound(towards))) {
            return false;
        }
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            int position = column.positionInRow(entry);
            Side side = row.sideFacing(position, towards);
            if (row.has(side) && (continuous[row.index()] > 1 || !Implied.integrality(row, position, side))) {
                return false;
            }
        }
        return true;
    }
}
