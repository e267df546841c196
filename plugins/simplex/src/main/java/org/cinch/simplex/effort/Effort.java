package org.cinch.simplex.effort;

import java.util.function.BooleanSupplier;

/** Counts work, iterations and techniques, and says when a solve has to stop. */
public final class Effort {
    private static final int ITERATIONS_PER_POLL = 32;
    private static final long WORK_PER_POLL = 5_000_000;

    private final long[] uses = new long[Technique.values().length];
    private BooleanSupplier stop = () -> false;
    private boolean limited;
    private long work;
    private long iterations;
    private long lastIteration;
    private long nextPoll;
    private long workAtNextPoll;

    /** No effort yet, and no limits. */
    public Effort() {}

    /** Sets the condition to poll. */
    public void stopWhen(BooleanSupplier condition) {
        stop = condition;
        nextPoll = iterations;
    }

    /** Allows so many more iterations, and heeds the stop condition. */
    public void limit(long moreIterations) {
        lastIteration = iterations + Math.min(moreIterations, Long.MAX_VALUE - iterations);
        limited = true;
    }

    /** Lets factorisations finish, as those that answer a query must. */
    public void liftLimits() {
        limited = false;
    }

    /** Polls the stop condition. */
    public boolean isStopRequested() {
        return limited && stop.getAsBoolean();
    }

    /** Whether another iteration is forbidden. */
    public boolean isExhausted() {
        if (iterations >= nextPoll || work >= workAtNextPoll) {
            if (isStopRequested()) {
                return true;
            }
            nextPoll = iterations + ITERATIONS_PER_POLL;
            workAtNextPoll = work + WORK_PER_POLL;
        }
        return iterations >= lastIteration;
    }

    /** Counts visits to nonzeros. */
    public void spend(long visits) {
        work += visits;
    }

    /** Counts an iteration. */
    public void iterate() {
        iterations++;
    }

    /** Counts a use of a technique. */
    public void use(Technique technique) {
        uses[technique.ordinal()]++;
    }

    /** How often a technique has been used. */
    public long uses(Technique technique) {
        return uses[technique.ordinal()];
    }

    /** All visits so far. */
    public long work() {
        return work;
    }

    /** All iterations so far. */
    public long iterations() {
        return iterations;
    }
}
