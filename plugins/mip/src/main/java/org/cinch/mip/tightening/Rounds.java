package org.cinch.mip.tightening;

/** Computes what all rows imply from one and the same set of bounds, in the terms of {@link CompressedRows}. */
public interface Rounds extends AutoCloseable {
    /** In place of a bound, marks a side that can't be met. */
    int INFEASIBLE = -1;

    /** Sets a bound for the rounds to come. Every bound is set before the first. */
    void setBound(int bound, double value);

    /** Reports, in any order, at least the best candidates for each bound that can be raised, with all ties. */
    void run(Candidates found);

    @Override
    void close();

    /** Receives a round's findings, on the thread that called for it. */
    @FunctionalInterface
    interface Candidates {
        /** A side implies a value for a bound. */
        void offer(int bound, double value, int tag);
    }

    /** A device has failed. In a solve, the tightener goes on without it. */
    final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** Says which call failed, and how. */
        public Fault(String message) {
            super(message);
        }
    }
}
