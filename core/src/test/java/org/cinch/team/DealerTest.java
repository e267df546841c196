package org.cinch.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DealerTest {
    @Test
    void aWorkerWithQuickNodesIsServedEarlierAndGetsMore() {
        assertThat(requested(500, 1)).isZero();
        assertThat(requested(10, 1)).isBetween(1, 100);
        assertThat(requested(500, 200)).isGreaterThan(200 * 2 * Link.LAG);
    }

    /** What a worker with plenty is asked to give up, when another has so many nodes left. */
    private static int requested(int open, int nodesPerRound) {
        Member donor = member(0, 100_000, nodesPerRound);
        new Dealer(List.of(donor, member(1, open, nodesPerRound))).plan(1, Integer.MAX_VALUE);
        return donor.next.release;
    }

    private static Member member(int worker, int open, int nodes) {
        Report report = new Report(worker, new Holding(Holding.Stage.SHARING, open, 0, true, 0));
        report.nodes = nodes;
        Member member = new Member(worker, report.holding);
        member.hear(report);
        return member;
    }
}
