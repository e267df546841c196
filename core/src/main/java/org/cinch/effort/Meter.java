package org.cinch.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cinch.fault.Fault;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/** The clock, the heap and the counters that a solve shares with all of its sub-MIPs. */
public final class Meter {
    private static final double NANOS_PER_SECOND = 1e9;

    private final long start;
    private final double timeLimit;
    private final List<BooleanSupplier> stopConditions = new ArrayList<>();
    private final HeapUsage heap = new HeapUsage();
    private boolean accompanied;
    private long work;
    private long lpIterations;
    private @Nullable Status stop;

    /** Starts the clock. */
    public Meter(double timeLimit) {
        this(System.nanoTime(), timeLimit);
    }

    private Meter(long start, double timeLimit) {
        this.start = start;
        this.timeLimit = timeLimit;
    }

    /** A meter for another thread. It has the same readings, but neither the time limit nor the stop conditions. */
    Meter fork() {
        Meter fork = new Meter(start, Double.POSITIVE_INFINITY);
        fork.work = work;
        fork.lpIterations = lpIterations;
        return fork;
    }

    /** Whether the solve's other threads are at work, so that there are none to spare. */
    public boolean isAccompanied() {
        return accompanied;
    }

    /** Records that the other threads have begun to search. */
    public void accompany() {
        accompanied = true;
    }

    /** Forgets the reason to stop, after the search that it was meant for has ended. */
    public void resume() {
        stop = null;
    }

    /** Adds a condition on which everything stops. */
    public void stopWhen(BooleanSupplier condition) {
        stopConditions.add(condition);
    }

    public HeapUsage heap() {
        return heap;
    }

    public void charge(long amount) {
        work += amount;
    }

    public void countIterations(long iterations) {
        lpIterations += iterations;
    }

    public long work() {
        return work;
    }

    public long lpIterations() {
        return lpIterations;
    }

    public double seconds() {
        return (System.nanoTime() - start) / NANOS_PER_SECOND;
    }

    /** Why everything has to stop, if it has. Once there is a reason, it stays. */
    public @Nullable Status stopReason() {
        if (stop == null) {
            if (Thread.currentThread().isInterrupted() || isCancelled()) {
                stop = Status.INTERRUPTED;
            } else if (seconds() >= timeLimit) {
                stop = Status.TIME_LIMIT;
            }
        }
        return stop;
    }

    private boolean isCancelled() {
        for (int index = 0; index < stopConditions.size(); index++) {
            try {
                if (stopConditions.get(index).getAsBoolean()) {
                    return true;
                }
            } catch (RuntimeException thrown) {
                throw Fault.of("a callback of stopWhen", thrown);
            }
        }
        return false;
    }
}
