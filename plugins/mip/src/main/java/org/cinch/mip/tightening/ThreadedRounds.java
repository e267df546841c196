package org.cinch.mip.tightening;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds on the CPU. The rows are cut into slices with equal numbers of nonzeros, which the threads claim one by one,
 * so that a thread that wakes late holds nobody up. Each slice writes only its own list of candidates.
 */
final class ThreadedRounds implements Rounds {
    /** Waking a thread costs about as much as this many nonzeros. */
    private static final int LEAST_SLICE = 20_000;

    private static final int SLICES_PER_THREAD = 32;

    private final double[] bounds;
    private final List<RowSlice> slices = new ArrayList<>();
    private final int helperCount;
    private final @Nullable ExecutorService helpers;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private volatile boolean incomplete;

    /** Uses at most so many threads; zero means one per processor. */
    ThreadedRounds(CompressedRows rows, int threads) {
        bounds = new double[2 * rows.integer.length];
        int wanted = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        int count = Math.max(1, Math.min(SLICES_PER_THREAD * wanted, rows.indices.length / LEAST_SLICE));
        int first = 0;
        for (int slice = 1; slice <= count; slice++) {
            int end = first;
            long entries = (long) rows.indices.length * slice / count;
            while (end < rows.rowCount() && (slice == count || rows.starts[end] < entries)) {
                end++;
            }
            slices.add(new RowSlice(rows, bounds, first, end));
            first = end;
        }
        helperCount = Math.min(wanted, count) - 1;
        helpers = helperCount == 0 ? null : Executors.newFixedThreadPool(helperCount, ThreadedRounds::daemon);
    }

    @Override
    public void setBound(int bound, double value) {
        bounds[bound] = value;
    }

    @Override
    public void run(Candidates found) {
        unfinished.set(slices.size());
        unclaimed.set(slices.size());
        for (int helper = 0; helper < helperCount; helper++) {
            Objects.requireNonNull(helpers).execute(this::work);
        }
        work();
        // What is left is at most one slice per thread, which is over sooner than this thread could sleep and wake.
        while (unfinished.get() > 0) {
            Thread.onSpinWait();
        }
        if (incomplete) {
            throw new Fault("a thread of the parallel tightener has failed");
        }
        for (RowSlice slice : slices) {
            slice.report(found);
        }
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdown();
        }
    }

    private void work() {
        for (int slice = unclaimed.decrementAndGet(); slice >= 0; slice = unclaimed.decrementAndGet()) {
            boolean completed = false;
            try {
                slices.get(slice).run();
                completed = true;
            } finally {
                if (!completed) {
                    incomplete = true;
                }
                unfinished.decrementAndGet();
            }
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "cinch-tightener");
        thread.setDaemon(true);
        return thread;
    }
}
