package org.cinch.rational.system;

import java.util.function.BooleanSupplier;

/** Counts the work of exact solves, and ends one when its caller wants that. */
public final class Budget {
    private static final long POLLING_INTERVAL = 50_000;

    /** About what an operation on small fractions costs, in visits to a floating-point nonzero. */
    private static final int OVERHEAD = 12;

    private BooleanSupplier stop = () -> false;
    private long work;
    private long nextPoll;

    /** Unwinds a solve from wherever it is. Nothing that outlives the solve is left half changed. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super(null, null, false, false);
        }
    }

    public void stopWhen(BooleanSupplier condition) {
        stop = condition;
    }

    public boolean isExhausted() {
        return stop.getAsBoolean();
    }

    public long work() {
        return work;
    }

    public void count(long amount) {
        work += amount;
    }

    /** Counts some work. Like the next two methods, it may throw {@link Exhausted}. */
    public void spend(long amount) {
        work += amount;
        if (work >= nextPoll) {
            poll();
        }
    }

    /** Counts operations between a long number of so many bits and a short one. */
    public void spend(long operations, int bits) {
        spend(operations * (OVERHEAD + bits / Long.SIZE));
    }

    public void poll() {
        nextPoll = work + POLLING_INTERVAL;
        if (isExhausted()) {
            throw new Exhausted();
        }
    }
}
