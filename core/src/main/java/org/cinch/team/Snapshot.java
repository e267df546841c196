package org.cinch.team;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.cinch.tree.Subproblem;

/**
 * Collects all open subproblems while the search goes on as it would have (Chandy and Lamport 1985). Each is in the
 * pool when the orders go out, or is released before its worker answers, or is in that answer.
 */
final class Snapshot {
    private final List<Subproblem> open;
    private final BitSet awaited = new BitSet();

    /** Adds the question to the next orders, whose subproblems must have been dealt. */
    Snapshot(Collection<Subproblem> pool, List<Member> members) {
        open = new ArrayList<>(pool);
        for (Member member : members) {
            member.next.wantsCopy = member.isPastRoot();
            awaited.set(member.next.worker, member.isPastRoot());
        }
    }

    void hear(Report report) {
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
