package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;

/** The kept column now holds {@code kept + ratio * dropped}. The domains are those from before. */
public record ColumnMerge(int kept, Interval keptDomain, int dropped, Interval droppedDomain, double ratio)
        implements Step {
    @Override
    public void postsolve(double[] values) {
        double sum = values[kept];
        values[dropped] =
                droppedDomain.choose(Interval.solving(sum - keptDomain.upper(), ratio, sum - keptDomain.lower()));
        values[kept] = sum - ratio * values[dropped];
    }

    @Override
    public void project(double[] values) {
        values[kept] += ratio * values[dropped];
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        return terms.get(kept) == 0 && terms.get(dropped) == 0;
    }

    @Override
    public void lift(SparseVector terms, CompensatedSum constant) {
        if (terms.get(kept) != 0) {
            terms.add(dropped, ratio * terms.get(kept));
        }
    }

    @Override
    public void postsolveDuals(double[] duals, double[] reducedCosts) {
        reducedCosts[dropped] = ratio * reducedCosts[kept];
    }
}
