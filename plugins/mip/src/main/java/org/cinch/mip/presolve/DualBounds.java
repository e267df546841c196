package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * A column that costs to move need go no further than the point at which all rows that it helps are satisfied whatever
 * the other columns do (Achterberg 2007, 10.1.4).
 */
record DualBounds(Presolving presolving) implements Presolver.OfMatrix {
    private static final double LARGEST_BOUND = 1e8;
    private static final double LEAST_CONTINUOUS_SHARE = 0.05;

    @Override
    public void presolve() {
        for (MatrixColumn column : presolving.columns()) {
            if (!column.isPinned() && !column.isBinary()) {
                tighten(column, Side.UPPER);
                tighten(column, Side.LOWER);
            }
        }
    }

    private void tighten(MatrixColumn column, Side bound) {
        double outwards = -bound.sign();
        double price = outwards * column.cost();
        if (price < 0 || (price == 0 && !presolving.mayDropOptima()) || !column.isOpen()) {
            return;
        }
        double current = outwards * column.bound(bound);
        double needed = outwards * column.bound(bound.opposite());
        for (int entry = 0; entry < column.size() && needed < current; entry++) {
            MatrixRow row = column.row(entry);
            int position = column.positionInRow(entry);
            Side helped = row.sideFacing(position, bound.opposite());
            if (row.has(helped)) {
                double enough = (row.side(helped) - row.residual(helped, position)) / column.coefficient(entry);
                needed = Math.max(needed, outwards * enough);
            }
        }
        double leastStep = column.isInteger() ? 0 : LEAST_CONTINUOUS_SHARE * Math.max(1, Math.abs(needed));
        needed = column.isInteger() ? Math.ceil(needed - Math.ulp(needed)) : needed;
        if (Math.abs(needed) <= LARGEST_BOUND && current - needed > leastStep) {
            presolving.reductions().tighten(column, bound, outwards * needed);
        }
    }
}
