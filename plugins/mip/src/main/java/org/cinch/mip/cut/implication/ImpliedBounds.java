package org.cinch.mip.cut.implication;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.plugin.Cuts;
import org.cinch.state.Side;

/** Offers the variable bounds that the LP solution violates: implications, and big-M rows cut back to the bounds. */
public final class ImpliedBounds implements CutFinder {
    private final SeparationLp lp;
    private final VariableBounds bounds;
    private final CutBuilder cut;

    public ImpliedBounds(SeparationLp lp) {
        this.lp = lp;
        this.bounds = lp.variableBounds();
        this.cut = new CutBuilder(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        for (int column = 0; column < lp.columnCount() && budget.remains(); column++) {
            offer(column, Side.LOWER, cuts);
            offer(column, Side.UPPER, cuts);
        }
    }

    private void offer(int column, Side side, Cuts cuts) {
        if (bounds.distance(column, side) < -SeparationLp.TIGHT) {
            cut.begin(0);
            cut.add(column, -side.sign(), bounds.constant(column, side));
            cut.add(bounds.controller(column, side), side.sign() * bounds.slope(column, side), 0);
            cut.finish();
            cut.offer(cuts);
        }
    }
}
