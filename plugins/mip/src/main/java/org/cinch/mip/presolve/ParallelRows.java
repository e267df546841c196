package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/** Merges rows that are multiples of each other. The larger stays, since its tolerance is the stricter. */
record ParallelRows(Presolving presolving) implements Presolver.OfMatrix, Parallels.Pairs<MatrixRow> {
    @Override
    public void presolve() {
        Parallels.find(presolving.rows(), presolving.columns().size(), this);
    }

    @Override
    public MatrixRow accept(MatrixRow first, MatrixRow second, double ratio) {
        if (Math.abs(ratio) <= 1) {
            presolving.reductions().merge(first, second, ratio);
            return second;
        }
        presolving.reductions().merge(second, first, 1 / ratio);
        return first;
    }
}
