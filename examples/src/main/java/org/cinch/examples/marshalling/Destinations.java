package org.cinch.examples.marshalling;

/** Where to put a container that has to go somewhere: algorithm 1 of the paper. */
final class Destinations {
    static final int NONE = -1;

    /** The step from one kind of destination to the next, which is more than any group or height. */
    private static final int KIND = 1 << 24;

    private Destinations() {}

    /** The stack that suits a group best among those that are neither full nor excluded, or {@link #NONE}. */
    static int best(Layout layout, int group, boolean[] excluded) {
        int best = NONE;
        int least = Integer.MAX_VALUE;
        for (int stack = 0; stack < layout.stacks(); stack++) {
            if (layout.freeSlots(stack) > 0 && !excluded[stack]) {
                int harm = harm(layout, group, stack);
                if (harm < least) {
                    least = harm;
                    best = stack;
                }
            }
        }
        return best;
    }

    /** The four kinds of destination, from best to worst, each with its own order. */
    private static int harm(Layout layout, int group, int stack) {
        int top = layout.top(stack);
        if (layout.isSorted(stack)) {
            // It is well placed, and leaves the stack open to many groups; or it covers containers that may stay.
            return group <= top ? top - group : 2 * KIND + layout.height(stack);
        }
        // It covers a container that can later follow it onto a sorted stack; or it blocks one that has to move.
        return group >= top ? KIND + group - top : 3 * KIND + layout.height(stack);
    }
}
