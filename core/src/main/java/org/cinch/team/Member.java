package org.cinch.team;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cinch.tree.Subproblem;

/**
 * What the coordinator knows of a worker: its last report, and the orders to move subproblems that are on their way.
 */
final class Member {
    private final Deque<Order> pending = new ArrayDeque<>();
    private Holding holding;
    private boolean ended;
    private long nodesPerRound;

    /** The order of the coming round. */
    Order next;

    Member(int worker, Holding holding) {
        this.holding = holding;
        next = new Order(worker, 0);
    }

    Order send() {
        Order sent = next;
        if (sent.release > 0 || !sent.subproblems.isEmpty()) {
            pending.add(sent);
        }
        next = new Order(sent.worker, sent.round + 1);
        return sent;
    }

    void hear(Report report) {
        holding = report.holding;
        nodesPerRound = report.nodes;
        ended = report.ending != null;
        pending.removeIf(order -> order.round <= report.holding.obeyed());
    }

    Holding holding() {
        return holding;
    }

    /** The nodes of its last round. */
    long nodesPerRound() {
        return nodesPerRound;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isPastRoot() {
        return holding.stage() != Holding.Stage.ROOT;
    }

    boolean isAskedToRelease() {
        return next.release > 0 || pending.stream().anyMatch(order -> order.release > 0);
    }

    /** The subproblems that it has been sent, and has not taken yet. */
    List<Subproblem> incoming() {
        return pending.stream().flatMap(order -> order.subproblems.stream()).toList();
    }

    int incomingCount() {
        int count = 0;
        for (Order order : pending) {
            count += order.subproblems.size();
        }
        return count;
    }

    int open() {
        return holding.open() + incomingCount();
    }

    double bound() {
        double bound = holding.bound();
        for (Order order : pending) {
            bound = order.subproblems.isEmpty()
                    ? bound
                    : Math.min(bound, order.subproblems.get(0).bound());
        }
        return bound;
    }
}
