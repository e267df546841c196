package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/** Solves an equation for a column whose bounds the rows imply, and substitutes it (Achterberg 2007, 10.1.1). */
record ImpliedFreeColumns(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 40;

    @Override
    public void presolve() {
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        Pivots pivots = new Pivots(presolving);
        // Every substitution lengthens some rows and columns, so the cheapest go first.
        LongArrayList order = new LongArrayList();
        for (MatrixColumn column : presolving.columns()) {
            int entry = shortestEquation(column, 0);
            if (entry >= 0 && isFree(column)) {
                order.add(Pivots.fillAtWorst(column.row(entry), column) << Integer.SIZE | column.index());
            }
        }
        order.sortThis();
        for (int rank = 0; rank < order.size() && allowance.lasts(); rank++) {
            MatrixColumn column = presolving.columns().get((int) order.get(rank));
            allowance.spend(column.size());
            if (isFree(column)) {
                substitute(column, pivots);
            }
        }
    }

    private void substitute(MatrixColumn column, Pivots pivots) {
        int entry = shortestEquation(column, 0);
        while (entry >= 0) {
            MatrixRow row = column.row(entry);
            int position = column.positionInRow(entry);
            if (pivots.isAcceptable(row, position) && Implied.type(row, position, Side.UPPER)) {
                presolving.reductions().substitute(row, position);
                return;
            }
            entry = shortestEquation(column, row.size() + 1);
        }
    }

    private static boolean isFree(MatrixColumn column) {
        return column.isOpen()
                && !column.isPinned()
                && Implied.bound(column, Side.LOWER)
                && Implied.bound(column, Side.UPPER);
    }

    /** The position in the column of its shortest promising equation of at least a given size, or -1. */
    private static int shortestEquation(MatrixColumn column, int leastSize) {
        int best = -1;
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow row = column.row(entry);
            if (row.isEquation()
                    && row.size() >= leastSize
                    && (best < 0 || row.size() < column.row(best).size())
                    && Pivots.isPromising(row, column)) {
                best = entry;
            }
        }
        return best;
    }
}
