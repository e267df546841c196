package org.cinch.team;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.cinch.tree.Subproblem;

/** Keeps the subproblems that no worker holds, and decides who gets some and who gives some up. */
final class Dealer {
    /** A worker with fewer open nodes than this may run out before more can reach it, however slow its nodes are. */
    private static final int FEW = 16;

    /** A request reaches the donor late, and its answer the taker. */
    private static final int ROUNDS_TO_ARRIVE = 2 * Link.LAG + 2;

    /** A donor gives up one in so many of its nodes, and is asked only by one that has less than that. */
    private static final int DIVISOR = 4;

    /** A node that moves loses its basis, so only enough are moved to last for so many requests. */
    private static final int RESERVES_RELEASED = 2;

    /** A worker whose least bound is this far across the gap works on nodes that may never have been needed. */
    private static final double POOR_SHARE_OF_GAP = 0.25;

    private final List<Member> members;
    private final Queue<Subproblem> pool = new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));

    Dealer(List<Member> members) {
        this.members = members;
    }

    /** The subproblems that have not been dealt. */
    Queue<Subproblem> pool() {
        return pool;
    }

    /** Fills in the next orders, each with at most a portion of subproblems. */
    void plan(double cutoff, int portion) {
        if (!members.get(0).isPastRoot()) {
            return;
        }
        List<Member> donors = members.stream()
                .filter(member -> member.holding().open() > 1)
                .sorted(Comparator.comparingDouble(Member::bound))
                .toList();
        List<Member> hungry = members.stream()
                .filter(member -> isHungry(member, donors, cutoff))
                .toList();
        if (pool.isEmpty()) {
            ask(donors, hungry);
        } else {
            deal(hungry.isEmpty() ? List.of(worstOff()) : hungry, cutoff, portion);
        }
    }

    private boolean isHungry(Member member, List<Member> donors, double cutoff) {
        if (!member.isPastRoot() || member.incomingCount() > 0) {
            return false;
        }
        if (member.open() == 0 || donors.isEmpty()) {
            return member.open() == 0;
        }
        Member best = donors.get(0);
        return (member.open() < reserve(member) && DIVISOR * member.open() < best.open())
                || (best.open() >= FEW && member.bound() - best.bound() > POOR_SHARE_OF_GAP * (cutoff - best.bound()));
    }

    /** The nodes that keep a worker busy until more can reach it. */
    private static int reserve(Member member) {
        return (int) Math.max(FEW, ROUNDS_TO_ARRIVE * member.nodesPerRound());
    }

    private Member worstOff() {
        return Collections.max(
                members.stream().filter(Member::isPastRoot).toList(), Comparator.comparingDouble(Member::bound));
    }

    /** Deals like cards, so that everybody gets some of the best. */
    private void deal(List<Member> takers, double cutoff, int portion) {
        for (long dealt = 0; dealt < (long) portion * takers.size() && !pool.isEmpty(); dealt++) {
            if (pool.element().bound() > cutoff) {
                pool.clear();
            } else {
                takers.get((int) (dealt % takers.size())).next.subproblems.add(pool.remove());
            }
        }
    }

    /** Keeps one request going for each hungry worker. */
    private void ask(List<Member> donors, List<Member> hungry) {
        long wanted = hungry.size()
                - members.stream().filter(Member::isAskedToRelease).count();
        donors.stream()
                .filter(donor -> !donor.isAskedToRelease() && !hungry.contains(donor))
                .limit(Math.max(0, wanted))
                .forEach(donor ->
                        donor.next.release = Math.min(RESERVES_RELEASED * reserve(donor), 1 + donor.open() / DIVISOR));
    }
}
