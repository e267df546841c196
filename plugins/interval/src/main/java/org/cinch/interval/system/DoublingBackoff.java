package org.cinch.interval.system;

/** Rations a step that may not pay: each failure in a row doubles the number of turns that it sits out. */
public final class DoublingBackoff {
    private static final int LONGEST_REST = 32;

    private int rest;
    private int left;

    /** Takes a turn, and says whether the step is to run in it. */
    public boolean isDue() {
        left = Math.max(left - 1, -1);
        return left < 0;
    }

    public void record(boolean paid) {
        rest = paid ? 0 : Math.min(LONGEST_REST, Math.max(1, 2 * rest));
        left = rest;
    }
}
