package org.cinch.mip.conflict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.Effort;
import org.cinch.search.Relaxation;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * Keeps a few dual proofs and propagates them once per node. They are dense, so following every bound change would cost
 * more than they give; one that has deduced nothing for a while makes room for a new one.
 */
final class ProofPool implements ConflictHandler {
    private static final int CAPACITY = 50;
    private static final int LONGEST_IDLE = 30;

    /** Scanning may take at most this share of the work of the nodes' LPs. */
    private static final double WORK_SHARE = 0.2;

    private final Domain domain;
    private final Effort effort;
    private final Relaxation relaxation;
    private final RowScan scan;
    private final List<Proof> proofs = new ArrayList<>();
    private long scanWork;

    ProofPool(Search search) {
        domain = search.domain();
        effort = search.effort();
        relaxation = search.relaxation();
        scan = new RowScan(search);
    }

    @Override
    public void learnProof(Row row) {
        if (proofs.size() == CAPACITY) {
            proofs.remove(Collections.max(proofs, Comparator.comparingInt(proof -> proof.idleNodes)));
        }
        proofs.add(new Proof(row));
    }

    @Override
    public void propagateNode() {
        long before = effort.work();
        double allowed = WORK_SHARE * relaxation.nodeWork() - scanWork;
        for (int index = proofs.size() - 1;
                index >= 0 && !domain.isFailed() && effort.work() - before < allowed;
                index--) {
            Proof proof = proofs.get(index);
            int changes = domain.changeCount();
            scan.propagate(proof.row, Side.UPPER, proof, 0);
            proof.idleNodes = domain.isFailed() || domain.changeCount() > changes ? 0 : proof.idleNodes + 1;
            if (proof.idleNodes > LONGEST_IDLE) {
                proofs.remove(index);
            }
        }
        scanWork += effort.work() - before;
    }

    private static final class Proof implements Reason {
        private final Row row;
        private int idleNodes;

        Proof(Row row) {
            this.row = row;
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            explanation.addFrom(row, Side.UPPER);
        }
    }
}
