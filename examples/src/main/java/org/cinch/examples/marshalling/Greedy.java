package org.cinch.examples.marshalling;

/**
 * The fill-and-reduce greedy: section 4 of the paper. While it can, it <em>fills</em> sorted stacks with badly placed
 * containers that are well placed there. When it can't, it <em>reduces</em> a low stack to make room. It allocates
 * nothing, and it may go round in circles on a crowded bay.
 */
final class Greedy {
    private final Reduction reduction;
    private final int[] sources;
    private final int[] sourceTops;
    private final int[] destinations;

    /** A greedy for the layouts of one bay. */
    Greedy(Layout layout) {
        reduction = new Reduction(layout);
        sources = new int[layout.stacks()];
        sourceTops = new int[layout.stacks()];
        destinations = new int[layout.stacks()];
    }

    /** Fills or else reduces, and returns whether it has made a move. */
    boolean step(Layout layout) {
        return fill(layout) || reduce(layout);
    }

    /** Makes the filling move that leaves the least gap between two groups, and returns whether there was one. */
    boolean fill(Layout layout) {
        // A full sorted stack is no use to later reductions. So when few stacks are open, only the last move may fill
        // one to the brim, and when very few are, the full ones give up their tops (4.3). "Few" is less than the mean
        // height, not counting the destination.
        int open = (layout.openStacks() - 1) * layout.stacks();
        boolean sparesSlot = open < layout.containers() && layout.badlyPlaced() > 1;
        boolean opensFullStacks = sparesSlot && 2 * open < layout.containers();

        int sourceCount = 0;
        int destinationCount = 0;
        for (int stack = 0; stack < layout.stacks(); stack++) {
            if (!layout.isSorted(stack) || (opensFullStacks && layout.freeSlots(stack) == 0)) {
                sourceTops[sourceCount] = layout.top(stack);
                sources[sourceCount++] = stack;
            } else if (layout.freeSlots(stack) > (sparesSlot ? 1 : 0)) {
                destinations[destinationCount++] = stack;
            }
        }
        int leastGap = layout.highestGroup();
        int to = Destinations.NONE;
        for (int destination = 0; destination < destinationCount && leastGap > 0; destination++) {
            int gap = gapBelow(layout.top(destinations[destination]), sourceCount);
            if (gap < leastGap) {
                leastGap = gap;
                to = destinations[destination];
            }
        }
        if (to == Destinations.NONE) {
            return false;
        }
        int source = 0;
        while (sourceTops[source] != layout.top(to) - leastGap) {
            source++;
        }
        layout.move(sources[source], to);
        return true;
    }

    /** The distance from a group down to the nearest top of a source, which is huge if all are higher. */
    private int gapBelow(int group, int sourceCount) {
        int gap = Integer.MAX_VALUE;
        for (int source = 0; source < sourceCount; source++) {
            // Clearing the sign bit makes a negative gap huge, and spares the hottest loop a branch.
            gap = Math.min(gap, (group - sourceTops[source]) & Integer.MAX_VALUE);
        }
        return gap;
    }

    /** Reduces the most promising stack, and returns whether any could be. */
    boolean reduce(Layout layout) {
        int best = Destinations.NONE;
        for (int stack = 0; stack < layout.stacks(); stack++) {
            if (Reduction.isPossible(layout, stack)
                    && (best == Destinations.NONE || isBetterToReduce(layout, stack, best))) {
                best = stack;
            }
        }
        if (best == Destinations.NONE) {
            return false;
        }
        reduction.run(layout, best);
        return true;
    }

    /** Stacks take turns, which breaks most circles. Then the lowest is the cheapest. */
    private static boolean isBetterToReduce(Layout layout, int stack, int other) {
        if (layout.reductions(stack) != layout.reductions(other)) {
            return layout.reductions(stack) < layout.reductions(other);
        }
        if (layout.height(stack) != layout.height(other)) {
            return layout.height(stack) < layout.height(other);
        }
        return urgency(layout, stack) > urgency(layout, other);
    }

    /** High groups in an unsorted stack need the ground most, and low groups in a sorted one waste the most room. */
    private static int urgency(Layout layout, int stack) {
        int sum = 0;
        for (int tier = 1; tier <= layout.height(stack); tier++) {
            sum += layout.group(stack, tier);
        }
        return layout.isSorted(stack) ? -sum : sum;
    }
}
