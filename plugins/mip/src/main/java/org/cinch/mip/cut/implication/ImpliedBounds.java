package org.cinch.mip.cut.implication;

import org.cinch.mip.cut.lp.Budget;
import org.cinch.mip.cut.lp.CutDraft;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.plugin.Cuts;
import org.cinch.state.Side;

/** Offers the variable bounds that the LP solution violates: implications, and big-M rows cut back to the bounds. */
public final class ImpliedBounds implements CutFinder {
    private final Snapshot lp;
    private final VariableBounds bounds;
    private final CutDraft draft;

    public ImpliedBounds(Snapshot lp) {
        this.lp = lp;
        this.bounds = VariableBounds.all(lp);
        this.draft = new CutDraft(lp);
    }

    @Override
    public void find(Cuts cuts, Budget budget) {
        for (int column = 0; column < lp.columnCount() && budget.remains(); column++) {
            offer(column, Side.LOWER, cuts);
            offer(column, Side.UPPER, cuts);
        }
    }

    private void offer(int column, Side side, Cuts cuts) {
        if (bounds.distance(column, side) < -Snapshot.TIGHT) {
            draft.begin(0);
            draft.add(column, -side.sign(), bounds.constant(column, side));
            draft.add(bounds.controller(column, side), side.sign() * bounds.slope(column, side), 0);
            draft.finish();
            draft.offer(cuts);
        }
    }
}
