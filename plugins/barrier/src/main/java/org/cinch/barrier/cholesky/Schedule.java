package org.cinch.barrier.cholesky;

import static org.cinch.barrier.cholesky.EliminationTree.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.cinch.barrier.effort.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Shares the panels of a factorisation among threads. A task is a run of small subtrees, or one panel above those.
 * Threads take the tasks in an order in which sources come first, and wait only for the source that they need next. So
 * the chain of panels at the top of the tree, where most flops are, runs as a pipeline.
 */
final class Schedule {
    /** Less work than this is not worth starting a thread for. */
    private static final long WORK_PER_THREAD = 1_000_000;

    /** The tasks are the same for any number of threads, and so are the moments at which a stop is heeded. */
    private static final int TASKS = 128;

    private static final long LONGEST_TASK = 20_000_000;
    private static final int SPINS = 2000;
    private static final long PAUSE_NANOS = 20_000;

    private final Supernodes pattern;
    private final List<PanelFactorizer> factorizers = new ArrayList<>();

    /** The work of all panels before each. */
    private final long[] workBefore;

    private final IntArrayList taskStart = new IntArrayList();
    private final IntArrayList taskEnd = new IntArrayList();
    private final AtomicInteger nextTask = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

    /** The last round in which each panel was finished. */
    private final AtomicIntegerArray finishedIn;

    private int round;
    private volatile boolean abandoned;

    Schedule(Cholesky factor, int threads) {
        pattern = factor.pattern;
        workBefore = new long[pattern.count + 1];
        for (int supernode = 0; supernode < pattern.count; supernode++) {
            workBefore[supernode + 1] = workBefore[supernode] + work(supernode);
        }
        do {
            factorizers.add(new PanelFactorizer(factor));
        } while (factorizers.size() < Math.min(threads, totalWork() / WORK_PER_THREAD));
        finishedIn = new AtomicIntegerArray(pattern.count);
        formTasks(Math.min(LONGEST_TASK, totalWork() / TASKS));
    }

    private long work(int target) {
        long width = pattern.width(target);
        long work = 30 + pattern.height(target) * width * (4 + width / Cholesky.FLOPS_PER_VISIT);
        for (int update = pattern.updateStart[target]; update < pattern.updateStart[target + 1]; update++) {
            int source = pattern.updateSource[update];
            int from = pattern.updateRow[update];
            long columns = (long) pattern.endOfRun(source, from) - from;
            long entries = columns * (pattern.rowStart[source + 1] - from - columns / 2);
            work += 10 + entries + 2 * entries * pattern.width(source) / Cholesky.FLOPS_PER_VISIT;
        }
        return work;
    }

    private void formTasks(long grain) {
        long[] subtreeWork = new long[pattern.count];
        IntArrayList top = new IntArrayList();
        int start = 0;
        for (int supernode = 0; supernode < pattern.count; supernode++) {
            subtreeWork[supernode] += workBefore[supernode + 1] - workBefore[supernode];
            if (pattern.parent[supernode] != NONE) {
                subtreeWork[pattern.parent[supernode]] += subtreeWork[supernode];
            }
            boolean isLeaf = pattern.updateStart[supernode] == pattern.updateStart[supernode + 1];
            if (subtreeWork[supernode] > grain) {
                addTask(start, supernode);
                top.add(supernode);
                start = supernode + 1;
            } else if (isLeaf && workBefore[supernode] - workBefore[start] > grain) {
                addTask(start, supernode);
                start = supernode;
            }
        }
        addTask(start, pattern.count);
        for (int place = 0; place < top.size(); place++) {
            addTask(top.get(place), top.get(place) + 1);
        }
    }

    private void addTask(int start, int end) {
        if (start < end) {
            taskStart.add(start);
            taskEnd.add(end);
        }
    }

    long totalWork() {
        return workBefore[pattern.count];
    }

    /** Returns false if it was stopped. No thread outlives the call. */
    boolean run(SymmetricMatrix matrix, Effort effort) {
        round++;
        abandoned = false;
        nextTask.set(0);
        List<Thread> helpers = new ArrayList<>();
        boolean completed = false;
        try {
            for (PanelFactorizer factorizer : factorizers.subList(1, factorizers.size())) {
                Thread helper = new Thread(() -> help(factorizer, matrix), "cinch-cholesky");
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            completed = lead(matrix, effort);
        } finally {
            if (!completed) {
                abandoned = true;
            }
            for (Thread helper : helpers) {
                join(helper);
            }
        }
        Throwable thrown = fault.getAndSet(null);
        if (thrown != null) {
            throw new IllegalStateException("a thread of the factorisation failed", thrown);
        }
        return completed;
    }

    /** The caller's thread counts the work of all tasks in their order, so that the count doesn't depend on timing. */
    private boolean lead(SymmetricMatrix matrix, Effort effort) {
        int counted = 0;
        while (true) {
            int task = nextTask.getAndIncrement();
            for (; counted < Math.min(task, taskStart.size()); counted++) {
                effort.spend(workBefore[taskEnd.get(counted)] - workBefore[taskStart.get(counted)]);
                if (effort.isStopped()) {
                    return false;
                }
            }
            if (task >= taskStart.size()) {
                return true;
            }
            perform(task, factorizers.get(0), matrix);
        }
    }

    private void help(PanelFactorizer factorizer, SymmetricMatrix matrix) {
        try {
            for (int task = nextTask.getAndIncrement(); task < taskStart.size(); task = nextTask.getAndIncrement()) {
                perform(task, factorizer, matrix);
            }
        } catch (RuntimeException | Error thrown) {
            fault.set(thrown);
            abandoned = true;
        }
    }

    private void perform(int task, PanelFactorizer factorizer, SymmetricMatrix matrix) {
        int end = taskEnd.get(task);
        for (int supernode = taskStart.get(task); supernode < end && !abandoned; supernode++) {
            compute(supernode, factorizer, matrix);
        }
    }

    private void compute(int supernode, PanelFactorizer factorizer, SymmetricMatrix matrix) {
        boolean shared = factorizers.size() > 1;
        factorizer.assemble(supernode, matrix);
        for (int update = pattern.updateStart[supernode]; update < pattern.updateStart[supernode + 1]; update++) {
            if (shared && !await(pattern.updateSource[update])) {
                return;
            }
            factorizer.update(pattern.updateSource[update], pattern.updateRow[update]);
        }
        factorizer.finish(matrix);
        if (shared) {
            finishedIn.setRelease(supernode, round);
        }
    }

    private boolean await(int source) {
        for (int spins = 0; finishedIn.get(source) != round && !abandoned; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
        return !abandoned;
    }

    private static void join(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException interruption) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
