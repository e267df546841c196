package org.cinch.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cinch.tree.Subproblem;

/**
 * What the coordinator knows of a worker: its last report, and the orders to move subproblems that are on their way.
 */
final class WorkerProxy {
    /** The factor by which the pace of an earlier round fades. A round in a heuristic has no nodes at all. */
    private static final double PACE_MEMORY = 0.9;

    private final Deque<WorkOrder> pending = new ArrayDeque<>();
    private WorkerState state;
    private boolean ended;
    private double nodesPerRound;

    /** The order of the coming round. */
    WorkOrder next;

    WorkerProxy(int worker, WorkerState state) {
        this.state = state;
        next = new WorkOrder(worker, 0);
    }

    WorkOrder send() {
        WorkOrder sent = next;
        if (sent.release > 0 || !sent.subproblems.isEmpty()) {
            pending.add(sent);
        }
        next = new WorkOrder(sent.worker, sent.round + 1);
        return sent;
    }

    void receive(WorkReport report) {
        state = report.state;
        nodesPerRound = Math.max((double) report.nodes, PACE_MEMORY * nodesPerRound);
        ended = report.ending != null;
        pending.removeIf(order -> order.round <= report.state.acknowledged());
    }

    WorkerState state() {
        return state;
    }

    /** The nodes of its last round, or of a recent one that had more. */
    double nodesPerRound() {
        return nodesPerRound;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean isPastRoot() {
        return state.stage() != WorkerState.Stage.ROOT;
    }

    boolean isAskedToRelease() {
        return next.release > 0 || pending.stream().anyMatch(order -> order.release > 0);
    }

    /** The subproblems that it has been sent, and has not taken yet. */
    List<Subproblem> incoming() {
        return pending.stream().flatMap(order -> order.subproblems.stream()).toList();
    }

    int incomingCount() {
        return pending.stream().mapToInt(order -> order.subproblems.size()).sum();
    }

    int open() {
        return state.open() + incomingCount();
    }

    double bound() {
        double bound = state.bound();
        for (WorkOrder order : pending) {
            bound = order.subproblems.isEmpty()
                    ? bound
                    : Math.min(bound, order.subproblems.get(0).bound());
        }
        return bound;
    }
}
