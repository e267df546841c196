package org.cinch.examples.marshalling;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Lets the greedy finish plans, which is where the beam search spends its time. A run ends as soon as it can't stay
 * within its limit. And since the runs from similar layouts often meet, each notes how it went on from the layouts at
 * which it reduced a stack.
 */
final class Rollouts {
    private static final int MOST_NOTES = 100_000;

    private final Greedy greedy;
    private final Layout layout;

    /** By hash, the moves that the greedy needs from a layout; or, if negative, minus a lower bound on them. */
    private final LongIntHashMap notes = new LongIntHashMap();

    private final LongArrayList passed = new LongArrayList();
    private final IntArrayList passedAfter = new IntArrayList();
    private long movesMade;

    /** Rollouts for the layouts of one bay. */
    Rollouts(Layout start) {
        greedy = new Greedy(start);
        layout = start.copy();
    }

    /** The length of the whole plan if the greedy goes on from a layout, or some number above the limit if it is. */
    int length(Layout start, int limit) {
        if (notes.size() > MOST_NOTES) {
            notes.clear();
        }
        passed.clear();
        passedAfter.clear();
        layout.copyFrom(start);
        int length = run(limit);
        for (int point = 0; point < passed.size(); point++) {
            int left = length - passedAfter.get(point);
            notes.put(passed.get(point), length <= limit ? left : -left);
        }
        movesMade += layout.moveCount() - start.moveCount();
        return length;
    }

    /** Where the greedy is after going on from a layout until the plan has some length. */
    Layout finish(Layout start, int length) {
        Layout end = start.copy();
        boolean hasMoved = true;
        while (hasMoved && end.moveCount() < length) {
            hasMoved = greedy.step(end);
        }
        return end;
    }

    /** A measure of the work so far. */
    long movesMade() {
        return movesMade;
    }

    private int run(int limit) {
        while (!layout.isSorted() && layout.moveCount() + layout.badlyPlaced() <= limit) {
            if (!greedy.fill(layout)) {
                int note = notes.getIfAbsent(layout.hashWithReductions(), 0);
                if (note > 0 || layout.moveCount() - note > limit) {
                    return layout.moveCount() + Math.abs(note);
                }
                passed.add(layout.hashWithReductions());
                passedAfter.add(layout.moveCount());
                if (!greedy.reduce(layout)) {
                    return limit + 1;
                }
            }
        }
        return layout.moveCount() + layout.badlyPlaced();
    }
}
