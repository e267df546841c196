package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.presolve.Reductions;
import org.cinch.state.Side;

/** Turns a row with one term into bounds. */
record SingletonRows(Presolving presolving) implements Presolver.OfRows {
    @Override
    public void presolve(MatrixRow row) {
        if (row.size() == 1) {
            Reductions reductions = presolving.reductions();
            reductions.propagate(row, 0, Side.LOWER);
            reductions.propagate(row, 0, Side.UPPER);
            reductions.remove(row);
        }
    }
}
