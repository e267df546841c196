package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/** Shifts an integer with two values to a binary, of which the other plugins can make more (Achterberg 2007, 10.5). */
record TwoValuedIntegers(Presolving presolving) implements Presolver.OfColumns {
    @Override
    public void presolve(MatrixColumn column) {
        if (column.isInteger() && !column.isBinary() && column.range() == 1 && !column.isPinned()) {
            presolving.reductions().rescale(column, column.bound(Side.LOWER), 1);
        }
    }
}
