package org.cinch.barrier.effort;

import java.util.function.LongPredicate;

/** Counts one thread's work, in units of about one visit to a nonzero, and says when to stop. */
public final class Effort {
    private static final long WORK_PER_POLL = 500_000;

    /** The usual collectors keep a third of the heap for young objects. */
    private static final double USABLE_HEAP = 0.6;

    private final LongPredicate stop;
    private long work;
    private long nextPoll;
    private boolean stopped;

    /** No work yet. The condition is given the work so far. */
    public Effort(LongPredicate stop) {
        this.stop = stop;
    }

    /** Counts work. */
    public void spend(long visits) {
        work += visits;
    }

    /** All work so far. */
    public long work() {
        return work;
    }

    /** Whether to stop. That is cheap to ask, and once true it stays so. */
    public boolean isStopped() {
        if (!stopped && work >= nextPoll) {
            nextPoll = work + WORK_PER_POLL;
            stopped = stop.test(work);
        }
        return stopped;
    }

    /** Whether so many bytes may be allocated. What is in use may be garbage, so a no costs a collection. */
    public static boolean hasRoomFor(double bytes) {
        Runtime runtime = Runtime.getRuntime();
        double limit = USABLE_HEAP * runtime.maxMemory() - bytes;
        if (limit > 0 && runtime.totalMemory() - runtime.freeMemory() > limit) {
            System.gc();
        }
        return runtime.totalMemory() - runtime.freeMemory() <= limit;
    }
}
