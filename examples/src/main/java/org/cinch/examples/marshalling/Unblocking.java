package org.cinch.examples.marshalling;

/**
 * Shares out a stack's containers when several must go to the same stack: algorithms 5 and 7 of the paper. Each
 * destination gets a <em>chain</em>, whose groups never rise from the bottom up. The moves turn a chain upside down, so
 * none of its containers blocks another, and they can come back in order.
 */
final class Unblocking {
    private static final int NONE = Destinations.NONE;

    /** By tier, the length of the longest chain of unassigned containers that begins there; 0 if it is assigned. */
    private final int[] longest;

    /** The tiers of the current chain, from the bottom up. */
    private final int[] chain;

    private final boolean[] unsuitable;

    Unblocking(Layout layout) {
        longest = new int[layout.tiers() + 1];
        chain = new int[layout.tiers()];
        unsuitable = new boolean[layout.stacks()];
    }

    /**
     * Gives destinations to as many of a stack's tiers as it can, and excludes each destination from further use. The
     * stacks that are left have room for the containers that are left.
     */
    void assign(Layout layout, int stack, int[] destinations, boolean[] excluded) {
        int room = layout.freeSlots() - layout.freeSlots(stack);
        int left = Math.min(layout.height(stack), room);
        int lowestTier = layout.height(stack) - left + 1;
        while (left > 0) {
            int spare = room - left;
            measureChains(layout, stack, lowestTier, destinations);
            int length = findChain(layout, stack, lowestTier, leastFreeSlots(layout, excluded) - spare);
            if (length == 0) {
                return;
            }
            int to = destination(layout, stack, length, spare, excluded);
            for (int link = 0; link < Math.min(length, layout.freeSlots(to)); link++) {
                destinations[chain[link]] = to;
                left--;
            }
            excluded[to] = true;
            room -= layout.freeSlots(to);
        }
    }

    private void measureChains(Layout layout, int stack, int lowestTier, int[] destinations) {
        for (int tier = layout.height(stack); tier >= lowestTier; tier--) {
            int rest = 0;
            for (int above = tier + 1; above <= layout.height(stack); above++) {
                if (layout.group(stack, above) <= layout.group(stack, tier)) {
                    rest = Math.max(rest, longest[above]);
                }
            }
            longest[tier] = destinations[tier] == NONE ? 1 + rest : 0;
        }
    }

    /** Finds the chain with the highest groups among those that are long enough, and returns its length or 0. */
    private int findChain(Layout layout, int stack, int lowestTier, int leastLength) {
        int length = 0;
        int ceiling = layout.highestGroup();
        while (true) {
            int next = NONE;
            for (int tier = length == 0 ? lowestTier : chain[length - 1] + 1; tier <= layout.height(stack); tier++) {
                int group = layout.group(stack, tier);
                if (group <= ceiling
                        && longest[tier] >= Math.max(1, leastLength - length)
                        && (next == NONE || group > layout.group(stack, next))) {
                    next = tier;
                }
            }
            if (next == NONE) {
                return length;
            }
            chain[length++] = next;
            ceiling = layout.group(stack, next);
        }
    }

    /** A stack that the chain fills exactly, or else one where it wastes no more than the spare slots. */
    private int destination(Layout layout, int stack, int length, int spare, boolean[] excluded) {
        int firstToMove = layout.group(stack, chain[length - 1]);
        int exact = bestWithFreeSlots(layout, firstToMove, length, length, excluded);
        return exact != NONE ? exact : bestWithFreeSlots(layout, firstToMove, 1, length + spare, excluded);
    }

    private int bestWithFreeSlots(Layout layout, int group, int least, int most, boolean[] excluded) {
        for (int to = 0; to < layout.stacks(); to++) {
            unsuitable[to] = excluded[to] || layout.freeSlots(to) < least || layout.freeSlots(to) > most;
        }
        return Destinations.best(layout, group, unsuitable);
    }

    private static int leastFreeSlots(Layout layout, boolean[] excluded) {
        int least = layout.tiers();
        for (int to = 0; to < layout.stacks(); to++) {
            if (!excluded[to] && layout.freeSlots(to) > 0) {
                least = Math.min(least, layout.freeSlots(to));
            }
        }
        return least;
    }
}
