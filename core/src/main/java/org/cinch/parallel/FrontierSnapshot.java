package org.cinch.parallel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.cinch.tree.Subproblem;

/**
 * Collects all open subproblems while the search goes on as it would have (Chandy and Lamport 1985). Each is in the
 * pool when the orders go out, or is released before its worker answers, or is in that answer.
 */
final class FrontierSnapshot {
    private final List<Subproblem> open;
    private final BitSet awaited = new BitSet();

    /** Adds the question to the next orders, whose subproblems must have been assigned. */
    FrontierSnapshot(Collection<Subproblem> pool, List<WorkerProxy> proxies) {
        open = new ArrayList<>(pool);
        for (WorkerProxy proxy : proxies) {
            proxy.next.wantsCopy = proxy.isPastRoot();
            awaited.set(proxy.next.worker, proxy.isPastRoot());
        }
    }

    void receive(WorkReport report) {
        if (awaited.get(report.worker)) {
            open.addAll(report.copy == null ? report.released : report.copy);
            awaited.set(report.worker, report.copy == null);
        }
    }

    boolean isComplete() {
        return awaited.isEmpty();
    }

    List<Subproblem> open() {
        return open;
    }
}
