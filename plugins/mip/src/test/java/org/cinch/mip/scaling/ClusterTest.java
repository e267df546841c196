package org.cinch.mip.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.cinch.Solver;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Cluster;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.cinch.state.EventKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clusters that change their size, or lack memory. */
class ClusterTest {
    private final Model model = Knapsacks.model();
    private final double optimum = Solver.standard().solve(model).bound();
    private final Solver solver = Solver.standard()
            .set(Parameters.HEURISTICS, false)
            .set(Parameters.CUTS, false)
            .set(Parameters.ROUND_WORK, 1000)
            .set(Parameters.TASK_WORK, 20_000L);

    private final List<Integer> rounds = new ArrayList<>();

    @Test
    void eachRoundFillsTheSlotsThatThereAreThen() {
        IntUnaryOperator slots = round -> round < 2 ? 1 : round < 4 ? 5 : 2;

        Result result = solver.cluster(cluster(slots, task -> solver.solveTask(model, task)))
                .solve(model);

        assertThat(result.bound()).isEqualTo(optimum);
        assertThat(rounds).startsWith(1, 1, 5, 5, 2);
    }

    @Test
    void whatATaskLeavesAtItsMemoryLimitIsDealtAgain() {
        UnaryOperator<byte[]> alwaysFull = task -> ByteBuffer.wrap(solver.solveTask(model, task))
                .putLong(0, Status.MEMORY_LIMIT.ordinal())
                .array();

        Result result = solver.cluster(cluster(round -> 2, alwaysFull)).solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(optimum);
        assertThat(rounds).hasSizeGreaterThan(4);
    }

    @Test
    void soIsAllOfATaskWhoseHeapOverflows() {
        Cluster cluster =
                cluster(round -> 2, task -> (rounds.size() % 2 == 1 ? overflowing() : solver).solveTask(model, task));

        Result result = solver.cluster(cluster).solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isEqualTo(optimum);
    }

    @Test
    void ifNoTaskGetsAnywhereTheSolveEndsWithNothingLost(@TempDir Path folder) {
        Path file = folder.resolve("checkpoint");
        Cluster cluster = cluster(round -> 2, task -> overflowing().solveTask(model, task));

        assertThat(solver.cluster(cluster).checkpoint(file).solve(model).status())
                .isEqualTo(Status.MEMORY_LIMIT);
        assertThat(rounds).hasSize(4);
        assertThat(solver.resume(file).solve(model).bound()).isEqualTo(optimum);
    }

    @Test
    void aClusterThatIsGoneIsAFaultUnlessTheSolveIsBeingStopped() {
        Solver gone = solver.cluster(cluster(round -> 2, task -> {
            throw new IllegalStateException("shut down");
        }));

        assertThatThrownBy(() -> gone.solve(model)).hasMessage("the cluster failed: shut down");
        rounds.clear();
        assertThat(gone.stopWhen(() -> !rounds.isEmpty()).solve(model).status()).isEqualTo(Status.INTERRUPTED);
    }

    private Solver overflowing() {
        return solver.plugin(
                registry -> registry.listener("hog", "", Set.of(EventKind.NODE_STARTED), search -> (event, payload) -> {
                    throw new OutOfMemoryError("simulated");
                }));
    }

    private Cluster cluster(IntUnaryOperator slotsByRound, UnaryOperator<byte[]> executor) {
        return new Cluster() {
            @Override
            public int slots() {
                return slotsByRound.applyAsInt(rounds.size());
            }

            @Override
            public Future<List<byte[]>> start(List<byte[]> tasks) {
                rounds.add(tasks.size());
                return CompletableFuture.completedFuture(
                        tasks.stream().map(executor).toList());
            }
        };
    }
}
