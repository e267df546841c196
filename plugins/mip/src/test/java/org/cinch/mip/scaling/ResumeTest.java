package org.cinch.mip.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.cinch.Solver;
import org.cinch.mip.oracle.Answers;
import org.cinch.mip.oracle.Enumeration;
import org.cinch.mip.oracle.Knapsacks;
import org.cinch.mip.oracle.RandomMips;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Cluster;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.Registry;
import org.cinch.result.Result;
import org.cinch.result.SolveException;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solves that are cut into pieces, each with other reductions and threads, against enumeration. */
class ResumeTest {
    private static final int MODELS = 80;

    /** Where the documented layout puts the flag for the incumbent. */
    private static final int END_OF_HEADER = 60;

    private final Solver standard = Solver.standard();

    @TempDir
    Path folder;

    private int withForms;

    @Test
    void fromLimits() {
        int resumed = 0;
        for (long seed = 0; seed < MODELS; seed++) {
            Random random = new Random(seed);
            SmallMip mip = seed % 4 == 0 ? RandomMips.any(seed) : Rivals.knapsacks(seed);
            Path file = folder.resolve("stopped" + seed);
            Solver solver = rival(random).checkpoint(file);
            while (isStopped(solver.set(Parameters.NODE_LIMIT, 2L + random.nextInt(30)), mip)) {
                countForms(file, mip);
                solver = rival(random).checkpoint(file).resume(file);
                resumed++;
            }
            Result again = Answers.assertSolves(standard.resume(file), mip);
            assertThat(again.status() == Status.UNBOUNDED || again.statistics().nodes() == 0)
                    .isTrue();
        }
        assertThat(resumed).isGreaterThan(MODELS);
        assertThat(withForms)
                .as("checkpoints that bound merged or shifted columns")
                .isGreaterThan(MODELS / 10);
    }

    /** The case that pinning is for: the second solve prefers just those optima that the first has dropped. */
    @Test
    void withSymmetryBrokenTheOtherWay() {
        Solver slow = standard.set(Parameters.HEURISTICS, false).set(Parameters.CUTS, false);
        int resumed = 0;
        for (long seed = 0; seed < MODELS; seed++) {
            SmallMip mip = Rivals.knapsacks(seed);
            Path file = folder.resolve("twins" + seed);
            if (isStopped(Rivals.orderingTwins(slow, true).checkpoint(file).set(Parameters.NODE_LIMIT, 6L), mip)) {
                Answers.assertSolves(Rivals.orderingTwins(slow, false).resume(file), mip);
                resumed++;
            }
        }
        assertThat(resumed).isGreaterThan(MODELS / 2);
    }

    /** What is on the disk at any moment is what a killed process leaves. */
    @Test
    void fromAnyMoment() throws IOException {
        int resumed = 0;
        for (long seed = 0; seed < MODELS / 4; seed++) {
            Random random = new Random(seed);
            SmallMip mip = Rivals.knapsacks(seed);
            Path file = folder.resolve("running" + seed);
            Set<ByteBuffer> versions = new LinkedHashSet<>();
            Solver solver =
                    rival(random).set(Parameters.CHECKPOINT_INTERVAL, 0.0).checkpoint(file);
            Answers.assertSolves(solver.onProgress(at -> versions.add(contents(file))), mip);
            List<ByteBuffer> sample = new ArrayList<>(versions);
            Collections.shuffle(sample, random);
            for (ByteBuffer version : sample.subList(0, Math.min(4, sample.size()))) {
                Files.write(file, version.array());
                Answers.assertSolves(rival(random).resume(file), mip);
                resumed++;
            }
        }
        assertThat(resumed).isGreaterThan(MODELS / 2);
    }

    @Test
    void onACluster() {
        int tasks = 0;
        for (long seed = 0; seed < MODELS / 4; seed++) {
            Random random = new Random(seed);
            SmallMip mip = Rivals.knapsacks(seed);
            Bench bench = new Bench(mip.toModel(), () -> rival(random));
            Path file = folder.resolve("cluster" + seed);
            Solver driver =
                    rival(random).set(Parameters.TASK_WORK, 1L).checkpoint(file).cluster(bench);
            if (isStopped(driver.stopWhen(() -> bench.tasks >= 6), mip)) {
                Answers.assertSolves(driver.resume(file), mip);
            }
            tasks += bench.tasks;
        }
        assertThat(tasks).isGreaterThan(MODELS / 2);
    }

    @Test
    void afterTheClusterHasFailed() {
        Model model = Knapsacks.model();
        Path file = folder.resolve("failed");
        Solver solver = standard.set(Parameters.ROUND_WORK, 1000)
                .set(Parameters.SOLO_WORK, 0L)
                .set(Parameters.TASK_WORK, 1L)
                .checkpoint(file);
        Cluster broken = new Bench(model, () -> {
            throw new IllegalStateException("no executors");
        });

        assertThatThrownBy(() -> solver.cluster(broken).solve(model))
                .isInstanceOf(SolveException.class)
                .hasMessage("the cluster failed: no executors");
        assertThat(solver.resume(file)
                        .set(Parameters.NODE_LIMIT, 0L)
                        .solve(model)
                        .bound())
                .isFinite();
        assertThat(solver.resume(file).solve(model).bound())
                .isEqualTo(standard.solve(model).bound());
    }

    /** Short solves reach the end only if each keeps the progress of the one before. */
    @Test
    void withBranchingOnRows() {
        int resumed = 0;
        int tasks = 0;
        for (long seed = 0; seed < MODELS / 4; seed++) {
            Random random = new Random(seed);
            SmallMip mip = Rivals.knapsacks(seed);
            Supplier<Solver> solvers = () -> rival(random).plugin(ResumeTest::branchOnRows);
            Path file = folder.resolve("rows" + seed);
            Solver solver = solvers.get().checkpoint(file);
            for (int pieces = 0; isStopped(solver.set(Parameters.NODE_LIMIT, 20L), mip); pieces++) {
                assertThat(pieces).isLessThan(200);
                solver = solvers.get().checkpoint(file).resume(file);
                resumed++;
            }
            Bench bench = new Bench(mip.toModel(), solvers);
            Solver driver = solvers.get().set(Parameters.TASK_WORK, 1L).checkpoint(folder.resolve("tasks" + seed));
            if (isStopped(driver.cluster(bench).stopWhen(() -> bench.tasks >= 6), mip)) {
                Answers.assertSolves(standard.resume(folder.resolve("tasks" + seed)), mip);
            }
            tasks += bench.tasks;
        }
        assertThat(resumed).isGreaterThan(MODELS / 4);
        assertThat(tasks).isGreaterThan(MODELS / 4);
    }

    @Test
    void withBranchingOnCodeTheParentIsSavedAndTheUserIsWarned() {
        Model model = Knapsacks.model();
        List<String> messages = new ArrayList<>();
        Path file = folder.resolve("code");
        Solver solver = standard.plugin(registry -> {
            registry.messageHandler("ear", "", () -> (level, source, text) -> messages.add(text));
            registry.branchingRule("code", "Adds a constraint.", search -> branching -> {
                        branching.addChild().add(Constraint.lazy(List.of(), (point, rows) -> {}));
                        return Enforcement.BRANCHED;
                    })
                    .priority(1_000_000);
        });

        solver.checkpoint(file).set(Parameters.NODE_LIMIT, 5L).solve(model);

        assertThat(messages)
                .filteredOn(text -> text.contains("checkpoints lose the progress"))
                .hasSize(1);
        assertThat(standard.resume(file).solve(model).bound())
                .isEqualTo(standard.solve(model).bound());
    }

    /** Splits on the sum of two candidates, if that is fractional, and else on one, but always by rows. */
    static void branchOnRows(Registry registry) {
        registry.branchingRule("rows", "Splits by a row.", search -> branching -> {
                    if (!branching.isFractional()) {
                        return Enforcement.INFEASIBLE;
                    }
                    double pair = branching.count() > 1 ? branching.value(0) + branching.value(1) : 0;
                    boolean both = Math.abs(pair - Math.rint(pair)) > 0.01;
                    double value = both ? pair : branching.value(0);
                    Row terms = both
                            ? Row.of(
                                    0, new int[] {branching.variable(0), branching.variable(1)}, new double[] {1, 1}, 0)
                            : Row.of(0, new int[] {branching.variable(0)}, new double[] {1}, 0);
                    branching.addChild().add(terms.withSides(-SmallMip.INFINITY, Math.floor(value)));
                    branching.addChild().add(terms.withSides(Math.ceil(value), SmallMip.INFINITY));
                    return Enforcement.BRANCHED;
                })
                .priority(1_000_000);
    }

    private Solver rival(Random random) {
        return Rivals.solver(standard, random).threads(1 + random.nextInt(3));
    }

    /** Asserts that the answer is right as far as it goes, and returns whether it has met a limit. */
    private static boolean isStopped(Solver solver, SmallMip mip) {
        Model model = mip.toModel();
        Result result = solver.solve(model);
        if (result.status() != Status.NODE_LIMIT && result.status() != Status.INTERRUPTED) {
            Answers.assertRight(result, mip, model);
            return false;
        }
        double sign = model.sense().sign();
        assertThat(sign * result.bound()).isLessThanOrEqualTo(sign * Enumeration.optimum(mip) + 1e-6);
        return true;
    }

    private void countForms(Path file, SmallMip mip) {
        ByteBuffer bytes = contents(file);
        int values = bytes.get(END_OF_HEADER) == 0 ? 0 : mip.size();
        withForms += bytes.getInt(END_OF_HEADER + 1 + Double.BYTES * values) > 0 ? 1 : 0;
    }

    private static ByteBuffer contents(Path file) {
        try {
            return ByteBuffer.wrap(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A cluster that runs its tasks on the spot. */
    private static final class Bench implements Cluster {
        private final Model model;
        private final Supplier<Solver> solvers;
        private int tasks;

        Bench(Model model, Supplier<Solver> solvers) {
            this.model = model;
            this.solvers = solvers;
        }

        @Override
        public int slots() {
            return 3;
        }

        @Override
        public Future<List<byte[]>> start(List<byte[]> round) {
            tasks += round.size();
            return CompletableFuture.supplyAsync(
                    () -> round.stream()
                            .map(task -> solvers.get().solveTask(model, task))
                            .toList(),
                    Runnable::run);
        }
    }
}
