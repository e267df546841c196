package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Of two columns that are multiples of each other, only a weighted sum matters to the rows. If that is also true of
 * the objective, one column can stand for the sum. If not, the dearer is fixed where the cheaper can make up for it.
 */
record ParallelColumns(Presolving presolving) implements Presolver.OfMatrix, Parallels.Pairs<MatrixColumn> {

    private static final double LARGEST_RATIO = 1e4;

    /** Adding a larger bound would swallow the digits of the other. */
    private static final double LARGEST_BOUND = 1e9;

    @Override
    public void presolve() {
        Parallels.find(presolving.columns(), presolving.rows().size(), this);
    }

    @Override
    public @Nullable MatrixColumn accept(MatrixColumn first, MatrixColumn second, double ratio) {
        if (!isEligible(first)
                || !isEligible(second)
                || Math.max(Math.abs(ratio), 1 / Math.abs(ratio)) > LARGEST_RATIO) {
            return null;
        }
        return replace(first, second, ratio) ? second : replace(second, first, 1 / ratio) ? first : null;
    }

    /** Tries to let the kept column do the work of the dropped one, which is that multiple of it. */
    private boolean replace(MatrixColumn kept, MatrixColumn dropped, double ratio) {
        if (kept.isInteger() && !(dropped.isInteger() && Implied.isWhole(ratio))) {
            return false;
        }
        double step = kept.isInteger() ? Math.rint(ratio) : ratio;
        double surcharge = dropped.cost() - step * kept.cost();
        if (Parallels.isSame(dropped.cost(), step * kept.cost())) {
            boolean fillsGaps = !dropped.isInteger() || kept.range() + (kept.isInteger() ? 1 : 0) >= Math.abs(step);
            if (fillsGaps) {
                presolving.reductions().merge(kept, dropped, step);
            }
            return fillsGaps;
        }
        Side cheapest = Side.minimizing(surcharge);
        Side needed = step > 0 ? cheapest.opposite() : cheapest;
        boolean dominated = Math.abs(surcharge) > Tolerances.EPSILON * Math.abs(dropped.cost())
                && Double.isFinite(dropped.bound(cheapest))
                && DominatedColumns.neverStops(kept, needed, presolving);
        if (dominated) {
            presolving.reductions().fix(dropped, dropped.bound(cheapest));
        }
        return dominated;
    }

    private static boolean isEligible(MatrixColumn column) {
        return column.isOpen()
                && !column.isPinned()
                && isModest(column.bound(Side.LOWER))
                && isModest(column.bound(Side.UPPER));
    }

    private static boolean isModest(double bound) {
        return Double.isInfinite(bound) || Math.abs(bound) <= LARGEST_BOUND;
    }
}
