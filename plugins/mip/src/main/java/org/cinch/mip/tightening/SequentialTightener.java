package org.cinch.mip.tightening;

import java.util.BitSet;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.SparseMatrix;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** The canonical algorithm: a round sweeps the marked sides in order, and every change marks those that it affects. */
final class SequentialTightener implements BoundsTightener {
    private final TighteningTask task;
    private final RowScan scan;
    private final SparseMatrix usage;
    private final BitSet marked = new BitSet();

    SequentialTightener(TighteningTask task) {
        this.task = task;
        scan = new RowScan(task.search(), task.steps());
        usage = task.usage(task::hasSide);
        for (int tag = 0; tag < 2 * task.rows().size(); tag++) {
            marked.set(tag, task.hasSide(tag));
        }
    }

    @Override
    public boolean boundTightened(int variable, Side side, double oldBound, double newBound) {
        int bound = 2 * variable + side.ordinal();
        for (int entry = usage.start(bound); entry < usage.end(bound); entry++) {
            marked.set(usage.index(entry));
        }
        return !marked.isEmpty();
    }

    @Override
    public void backtracked() {
        marked.clear();
    }

    @Override
    public boolean round() {
        Domain domain = task.search().domain();
        for (int tag = marked.nextSetBit(0); tag >= 0 && !domain.isFailed(); tag = marked.nextSetBit(tag + 1)) {
            marked.clear(tag);
            scan.propagate(task.rows().get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag), task.reason(), tag);
        }
        return !marked.isEmpty();
    }
}
