package org.cinch.cp.resource;

import java.util.Arrays;

/**
 * Says which tasks time-tabling has to look at. One for which it found nothing stays where it is for as long as it has
 * the same bounds, and no compulsory part has come up where it would lie. That holds across backtracking too, so this
 * compares with the last call and needs no undoing. Only starts are compared: with other variables, all tasks count as
 * changed.
 */
final class ProfileChanges {
    private final TaskBounds bounds;
    private final double[] seenEnd;
    private final double[] seenStart;
    private final boolean[] hasMoved;

    // These enclose the compulsory parts of the tasks that have moved.
    private double from;
    private double to;

    ProfileChanges(TaskBounds bounds) {
        this.bounds = bounds;
        seenEnd = new double[bounds.count];
        seenStart = new double[bounds.count];
        hasMoved = new boolean[bounds.count];
        forgetAll();
    }

    /** Takes in the bounds as last read, and returns whether the profile may have changed. */
    boolean update() {
        if (!bounds.tasks.hasOnlyStarts) {
            forgetAll();
        }
        from = Double.POSITIVE_INFINITY;
        to = Double.NEGATIVE_INFINITY;
        boolean hasChanged = false;
        for (int task = 0; task < bounds.count; task++) {
            double end = bounds.earliestEnd[task];
            double start = bounds.latestStart[task];
            hasMoved[task] = end != seenEnd[task] || start != seenStart[task];
            if (hasMoved[task]) {
                hasChanged |= start < end || !(seenStart[task] >= seenEnd[task]);
                seenEnd[task] = end;
                seenStart[task] = start;
                if (start < end) {
                    from = Math.min(from, start);
                    to = Math.max(to, end);
                }
            }
        }
        return hasChanged;
    }

    boolean mayMoveEarliestStart(int task) {
        return hasMoved[task] || (from < bounds.earliestEnd[task] && bounds.earliestStart[task] < to);
    }

    boolean mayMoveLatestEnd(int task) {
        return hasMoved[task] || (from < bounds.latestEnd[task] && bounds.latestStart[task] < to);
    }

    /** Has a task count as moved next time, since something was found for it. */
    void forget(int task) {
        seenEnd[task] = Double.NaN;
    }

    void forgetAll() {
        Arrays.fill(seenEnd, Double.NaN);
    }
}
