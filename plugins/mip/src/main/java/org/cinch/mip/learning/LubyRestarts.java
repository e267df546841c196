package org.cinch.mip.learning;

/** The conflicts between restarts: a unit times 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman 1993). */
final class LubyRestarts {
    private static final int UNIT = 100;

    private long runs;

    /** Starts a run, and returns the conflicts that it may take. */
    long next() {
        long rest = ++runs;
        while (Long.bitCount(rest + 1) != 1) {
            rest -= Long.highestOneBit(rest) - 1;
        }
        return UNIT * ((rest + 1) / 2);
    }
}
