package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.state.Side;

/**
 * If a single row stops a column from moving the way its cost pulls, and does so before its bound, then that row can
 * be taken to be tight, and solved for the column (Achterberg 2007, 10.1.2).
 */
record DualAggregation(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 40;

    @Override
    public void presolve() {
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        Pivots pivots = new Pivots(presolving);
        for (MatrixColumn column : presolving.columns()) {
            if (column.isOpen() && !column.isPinned() && allowance.lasts() && !aggregate(column, Side.LOWER, pivots)) {
                aggregate(column, Side.UPPER, pivots);
            }
        }
    }

    private boolean aggregate(MatrixColumn column, Side towards, Pivots pivots) {
        double gain = towards.sign() * column.cost();
        int entry = gain > 0 || (gain == 0 && presolving.mayDropOptima()) ? onlyLock(column, towards) : -1;
        if (entry < 0 || column.row(entry).isEquation() || !Implied.bound(column, towards)) {
            return false;
        }
        MatrixRow row = column.row(entry);
        int position = column.positionInRow(entry);
        Side side = row.sideFacing(position, towards);
        boolean staysInBounds = staysInBounds(row, position, towards);
        if (!(staysInBounds || column.size() == 1 || row.size() == 2)
                || !pivots.isAcceptable(row, position)
                || !Implied.type(row, position, side)) {
            return false;
        }
        Reductions reductions = presolving.reductions();
        // Without the bound, it is the row's dual that has to bear the cost, and so has the right sign.
        reductions.dropBound(column, towards);
        reductions.makeEquation(row, side);
        if (staysInBounds) {
            reductions.substitute(row, position);
        } else if (row.size() == 2) {
            new Doubletons(presolving).eliminate(row, position);
        }
        return true;
    }

    /** Whether the column's other bound is implied once the row is tight. */
    private static boolean staysInBounds(MatrixRow row, int position, Side towards) {
        Side side = row.sideFacing(position, towards);
        Side away = towards.opposite();
        double farthest = (row.side(side) - row.residual(side, position)) / row.coefficient(position);
        return away.sign() * (farthest - row.column(position).bound(away)) >= 0
                || Implied.bound(row.column(position), away);
    }

    /** The position in the column of the only row that locks it towards a bound, or -1. */
    private static int onlyLock(MatrixColumn column, Side towards) {
        int only = -1;
        for (int entry = 0; entry < column.size(); entry++) {
            if (column.row(entry).has(column.coefficient(entry) > 0 ? towards : towards.opposite())) {
                if (only >= 0) {
                    return -1;
                }
                only = entry;
            }
        }
        return only;
    }
}
