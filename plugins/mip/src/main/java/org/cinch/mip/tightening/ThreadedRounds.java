package org.cinch.mip.tightening;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Rounds on the CPU. Each thread has whole rows with an equal share of the nonzeros, and writes only its own list. */
final class ThreadedRounds implements Rounds {
    /** Waking a thread costs about as much as this many nonzeros. */
    private static final int LEAST_SHARE = 20_000;

    private final double[] bounds;
    private final List<RowSlice> slices = new ArrayList<>();
    private final List<CompletableFuture<?>> running = new ArrayList<>();
    private final @Nullable ExecutorService helpers;

    /** Uses at most so many threads; zero means one per processor. */
    ThreadedRounds(CompressedRows rows, int threads) {
        bounds = new double[2 * rows.integer.length];
        int wanted = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        int count = Math.max(1, Math.min(wanted, rows.indices.length / LEAST_SHARE));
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
        helpers = count == 1 ? null : Executors.newFixedThreadPool(count - 1, ThreadedRounds::daemon);
    }

    @Override
    public void setBound(int bound, double value) {
        bounds[bound] = value;
    }

    @Override
    public void run(Candidates found) {
        running.clear();
        for (int slice = 1; slice < slices.size(); slice++) {
            running.add(CompletableFuture.runAsync(slices.get(slice), Objects.requireNonNull(helpers)));
        }
        slices.get(0).run();
        running.forEach(CompletableFuture::join);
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

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "cinch-tightener");
        thread.setDaemon(true);
        return thread;
    }
}
