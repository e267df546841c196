package org.cinch.parallel;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.cinch.tree.Subproblem;

/** Keeps the subproblems that no worker holds, and decides who gets some and who gives some up. */
final class LoadBalancer {
    /** A worker with fewer open nodes than this may run out before more can reach it, however slow its nodes are. */
    private static final int FEW = 16;

    /** A request reaches the donor late, and its answer the receiver. */
    private static final int ROUNDS_TO_ARRIVE = 2 * WorkerChannel.LAG + 2;

    /** A worker that may run out asks one whose nodes it has less than this share of, and they even out. */
    private static final double UNEVEN_SHARE = 0.6;

    /** Copying a node costs its whole path, so only enough are moved to last for so many requests. */
    private static final int RESERVES_RELEASED = 2;

    /** A worker whose least bound is this far across the gap works on nodes that may never have been needed. */
    private static final double POOR_SHARE_OF_GAP = 0.1;

    /** For such a worker, a donor gives up one in so many of its nodes. */
    private static final int DIVISOR = 4;

    private final List<WorkerProxy> proxies;
    private final Queue<Subproblem> pool = new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));

    /** The workers for which a donor has been asked, and which have not been served. */
    private final Set<WorkerProxy> waiting = new HashSet<>();

    LoadBalancer(List<WorkerProxy> proxies) {
        this.proxies = proxies;
    }

    /** The subproblems that have not been assigned. */
    Queue<Subproblem> pool() {
        return pool;
    }

    /** Fills in the next orders, each with at most a portion of subproblems. */
    void plan(double cutoff, int portion) {
        if (!proxies.get(0).isPastRoot()) {
            return;
        }
        if (!pool.isEmpty()) {
            List<WorkerProxy> receivers = select(proxy -> proxy.open() == 0 || waiting.contains(proxy));
            distribute(receivers.isEmpty() ? List.of(withWorstBound()) : receivers, cutoff, portion);
            waiting.clear();
            return;
        }
        List<WorkerProxy> donors = proxies.stream()
                .filter(proxy -> proxy.state().open() > 1)
                .sorted(Comparator.comparingDouble(WorkerProxy::bound))
                .toList();
        ask(donors, select(proxy -> needsWork(proxy, donors, cutoff)));
    }

    private List<WorkerProxy> select(Predicate<WorkerProxy> test) {
        return proxies.stream().filter(test).toList();
    }

    private boolean needsWork(WorkerProxy proxy, List<WorkerProxy> donors, double cutoff) {
        if (proxy.incomingCount() > 0) {
            return false;
        }
        if (proxy.open() == 0 || donors.isEmpty()) {
            return proxy.open() == 0;
        }
        WorkerProxy best = donors.get(0);
        return (proxy.open() < reserve(proxy) && proxy.open() + 1 < UNEVEN_SHARE * best.open())
                || (best.open() >= FEW && proxy.bound() - best.bound() > POOR_SHARE_OF_GAP * (cutoff - best.bound()));
    }

    /** The nodes that keep a worker busy until more can reach it. */
    private static int reserve(WorkerProxy proxy) {
        return (int) Math.max(FEW, ROUNDS_TO_ARRIVE * proxy.nodesPerRound());
    }

    private WorkerProxy withWorstBound() {
        return Collections.max(proxies, Comparator.comparingDouble(WorkerProxy::bound));
    }

    /** Goes round-robin, so that each gets some of the best. */
    private void distribute(List<WorkerProxy> receivers, double cutoff, int portion) {
        for (long assigned = 0; assigned < (long) portion * receivers.size() && !pool.isEmpty(); assigned++) {
            if (pool.element().bound() > cutoff) {
                pool.clear();
            } else {
                receivers
                        .get((int) (assigned % receivers.size()))
                        .next
                        .subproblems
                        .add(pool.remove());
            }
        }
    }

    /** Keeps one request going for each worker that needs work. */
    private void ask(List<WorkerProxy> donors, List<WorkerProxy> receivers) {
        long wanted = receivers.size()
                - proxies.stream().filter(WorkerProxy::isAskedToRelease).count();
        List<WorkerProxy> asked = donors.stream()
                .filter(donor -> !donor.isAskedToRelease() && !receivers.contains(donor))
                .limit(Math.max(0, wanted))
                .toList();
        for (int index = 0; index < asked.size(); index++) {
            WorkerProxy donor = asked.get(index);
            WorkerProxy receiver = receivers.get(index);
            int share = Math.max((donor.open() - receiver.open()) / 2, donor.open() / DIVISOR);
            donor.next.release = Math.max(1, Math.min(RESERVES_RELEASED * reserve(donor), share));
            waiting.addAll(receivers);
        }
    }
}
