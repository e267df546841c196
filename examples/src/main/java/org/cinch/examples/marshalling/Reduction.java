package org.cinch.examples.marshalling;

import java.util.Arrays;

/** Takes containers off one stack until it is worth filling: algorithm 6 and section 4.1 of the paper. */
final class Reduction {
    /** The free slots that may be left with nothing in sight to fill them, since filling uncovers more containers. */
    private static final int OPTIMISM = 1;

    private final Unblocking unblocking;
    private final boolean[] excluded;

    /** The stack that the container at each tier goes to, if that is settled beforehand. */
    private final int[] destinations;

    Reduction(Layout layout) {
        unblocking = new Unblocking(layout);
        excluded = new boolean[layout.stacks()];
        destinations = new int[layout.tiers() + 1];
    }

    /** Whether the stack has a container, and another has room for it. */
    static boolean isPossible(Layout layout, int stack) {
        return layout.height(stack) > 0 && layout.freeSlots() > layout.freeSlots(stack);
    }

    /** Makes at least one move, which must be {@linkplain #isPossible possible}. */
    void run(Layout layout, int stack) {
        layout.countReduction(stack);
        Arrays.fill(excluded, false);
        Arrays.fill(destinations, Destinations.NONE);
        excluded[stack] = true;
        int otherOpenStacks = layout.openStacks() - Math.min(1, layout.freeSlots(stack));
        if (otherOpenStacks < layout.height(stack)) {
            unblocking.assign(layout, stack, destinations, excluded);
        }
        do {
            int to = destinations[layout.height(stack)];
            layout.move(stack, to != Destinations.NONE ? to : Destinations.best(layout, layout.top(stack), excluded));
        } while (isPossible(layout, stack) && !isWorthFilling(layout, stack));
    }

    /** It is, once it is sorted and can take the top of every unsorted stack, or enough to be nearly full. */
    private static boolean isWorthFilling(Layout layout, int stack) {
        if (!layout.isSorted(stack)) {
            return false;
        }
        boolean takesEveryTop = true;
        int inSight = 0;
        for (int other = 0; other < layout.stacks(); other++) {
            if (!layout.isSorted(other)) {
                if (layout.top(other) <= layout.top(stack)) {
                    inSight += unblocked(layout, other);
                } else {
                    takesEveryTop = false;
                }
            }
        }
        return takesEveryTop || inSight >= Math.max(1, layout.freeSlots(stack) - OPTIMISM);
    }

    /** How many badly placed containers of an unsorted stack could go onto one sorted stack, one after another. */
    private static int unblocked(Layout layout, int stack) {
        int tier = layout.height(stack);
        while (tier - 1 > layout.wellPlaced(stack) && layout.group(stack, tier - 1) <= layout.group(stack, tier)) {
            tier--;
        }
        return layout.height(stack) - tier + 1;
    }
}
