package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.state.Side;

/** Moves a column all the way in a direction that has no locks and no cost (Achterberg 2007, 10.8). */
record DualFixing(Presolving presolving) implements Presolver.OfColumns {
    /** A smaller cost may be what rounding has left of a zero, so it proves nothing about unboundedness. */
    private static final double CERTAIN_COST = 1e-7;

    @Override
    public void presolve(MatrixColumn column) {
        Side first = Double.isFinite(column.bound(Side.LOWER)) ? Side.LOWER : Side.UPPER;
        if (column.isOpen() && !move(column, first)) {
            move(column, first.opposite());
        }
    }

    private boolean move(MatrixColumn column, Side towards) {
        double gain = towards.sign() * column.cost();
        double bound = column.bound(towards);
        if (gain < 0 || column.locks(towards) > 0) {
            return false;
        }
        Reductions reductions = presolving.reductions();
        if (Double.isFinite(bound) && (gain > 0 || presolving.mayDropOptima())) {
            reductions.fix(column, bound);
        } else if (gain > CERTAIN_COST) {
            reductions.declareUnbounded();
        } else if (gain == 0 && Double.isInfinite(bound) && !column.isPinned()) {
            reductions.release(column);
        } else {
            return false;
        }
        return true;
    }
}
