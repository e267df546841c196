package org.cinch.mip.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.parameter.Parameters;
import org.cinch.presolve.Reformulator;
import org.cinch.search.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Solves all subproblems for a point, on several threads. Each LP sees the same points in the same order whichever
 * thread takes it, and work is charged after the round, so the solve does not depend on the number of threads.
 */
final class Subproblems {
    private static final long POLL_MILLISECONDS = 5;

    /** Nothing tells a constraint that its solve is over, so the threads end once they have been idle for this long. */
    private static final long IDLE_MILLISECONDS = 500;

    private final List<Subproblem> all = new ArrayList<>();
    private final int helperCount;
    private final ThreadPoolExecutor helpers;

    /** The solve's limits may be polled only on its own thread, which tells the others. */
    private @Nullable Thread caller;

    private BooleanSupplier limits = () -> false;
    private volatile boolean stopped;
    private long chargedWork;
    private long chargedIterations;

    /** See {@link Subproblem} for what is homogeneous. */
    Subproblems(List<Block> blocks, Reformulator.Context context, boolean homogeneous) {
        Tolerances tolerances = context.settings().tolerances();
        for (Block block : blocks) {
            LpSolver lp = context.newSolver().orElseThrow();
            lp.stopWhen(this::isStopped);
            all.add(new Subproblem(block, lp, tolerances, blocks.size(), homogeneous));
        }
        helperCount = Math.min(blocks.size(), context.settings().get(Parameters.THREADS)) - 1;
        int size = Math.max(1, helperCount);
        helpers = new ThreadPoolExecutor(
                size, size, IDLE_MILLISECONDS, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), task -> {
                    Thread thread = new Thread(task, "cinch-benders");
                    thread.setDaemon(true);
                    return thread;
                });
        helpers.allowCoreThreadTimeOut(true);
    }

    List<Subproblem> all() {
        return all;
    }

    /** Solves them and charges the work. Returns false if a limit has cut that short. */
    boolean solve(double[] point, Effort effort) {
        solve(point, effort::isStopped);
        long work = all.stream().mapToLong(Subproblem::work).sum();
        long iterations = all.stream().mapToLong(Subproblem::iterations).sum();
        effort.charge(work - chargedWork);
        effort.countLpIterations(iterations - chargedIterations);
        chargedWork = work;
        chargedIterations = iterations;
        return !has(LpStatus.LIMIT);
    }

    /** Solves them to the end. The next call that has an {@link Effort} pays for it. */
    void solve(double[] point) {
        solve(point, () -> false);
    }

    /** Whether the last solve of some subproblem has ended so. */
    boolean has(LpStatus status) {
        return all.stream().anyMatch(subproblem -> subproblem.status() == status);
    }

    /** The cuts of the last solves. */
    List<Row> cuts() {
        return all.stream().map(Subproblem::cut).filter(Objects::nonNull).toList();
    }

    /** How much more the feasible subproblems cost, by their cuts, than a point estimates. */
    double shortfall(double[] point) {
        double total = 0;
        for (Subproblem subproblem : all) {
            Row cut = subproblem.cut();
            if (cut != null && subproblem.status() == LpStatus.OPTIMAL) {
                total += Math.max(0, cut.violation(point)) / cut.coefficient(cut.size() - 1);
            }
        }
        return total;
    }

    private void solve(double[] point, BooleanSupplier stop) {
        caller = Thread.currentThread();
        limits = stop;
        stopped = false;
        AtomicInteger next = new AtomicInteger();
        Runnable task = () -> {
            for (int index = next.getAndIncrement(); index < all.size(); index = next.getAndIncrement()) {
                all.get(index).solve(point);
            }
        };
        CompletableFuture<?>[] helping = new CompletableFuture<?>[helperCount];
        Arrays.setAll(helping, helper -> CompletableFuture.runAsync(task, helpers));
        CompletableFuture<Void> done = CompletableFuture.allOf(helping);
        try {
            task.run();
            while (!done.isDone() && !isStopped()) {
                done.copy()
                        .completeOnTimeout(null, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                        .join();
            }
        } finally {
            stopped = true;
            join(done);
        }
    }

    private static void join(CompletableFuture<Void> done) {
        try {
            done.join();
        } catch (CompletionException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            throw thrown;
        }
    }

    private boolean isStopped() {
        if (!stopped && Thread.currentThread().equals(caller) && limits.getAsBoolean()) {
            stopped = true;
        }
        return stopped;
    }
}
