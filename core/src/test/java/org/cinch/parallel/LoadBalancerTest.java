package org.cinch.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoadBalancerTest {
    @Test
    void aWorkerWithQuickNodesIsServedEarlierAndGetsMore() {
        assertThat(requested(500, 1)).isZero();
        assertThat(requested(10, 1)).isBetween(1, 100);
        assertThat(requested(500, 200)).isGreaterThan(200 * 2 * WorkerChannel.LAG);
    }

    /** What a worker with plenty is asked to give up, when another has so many nodes left. */
    private static int requested(int open, int nodesPerRound) {
        WorkerProxy donor = proxy(0, 100_000, nodesPerRound);
        new LoadBalancer(List.of(donor, proxy(1, open, nodesPerRound))).plan(1, Integer.MAX_VALUE);
        return donor.next.release;
    }

    private static WorkerProxy proxy(int worker, int open, int nodes) {
        WorkReport report = new WorkReport(worker, new WorkerState(WorkerState.Stage.SHARING, open, 0, true, 0));
        report.nodes = nodes;
        WorkerProxy proxy = new WorkerProxy(worker, report.state);
        proxy.receive(report);
        return proxy;
    }
}
