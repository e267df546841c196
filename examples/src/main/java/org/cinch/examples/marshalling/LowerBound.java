package org.cinch.examples.marshalling;

import java.util.Arrays;

/**
 * A number of moves that no plan can do with less than, after Bortfeldt and Forster 2012. It adds up three kinds of
 * move, and no move is of two kinds:
 *
 * <ol>
 *   <li>Each badly placed container has a move that first places it well.
 *   <li>Until some stack is sorted, every move ends badly placed.
 *   <li>If the high groups lack room above the well placed containers, some of those must move.
 * </ol>
 */
final class LowerBound {
    /** By group, the badly placed containers, less the slots whose highest acceptable group it is. */
    private final int[] shortage;

    private final int[] costs;

    /** A bound for the layouts of one bay. */
    LowerBound(Layout layout) {
        shortage = new int[layout.highestGroup() + 1];
        costs = new int[layout.stacks()];
    }

    /** The moves that a layout needs from here on. */
    int of(Layout layout) {
        Arrays.fill(shortage, 0);
        int toSortOneStack = Integer.MAX_VALUE;
        for (int stack = 0; stack < layout.stacks(); stack++) {
            int wellPlaced = layout.wellPlaced(stack);
            shortage[layout.group(stack, wellPlaced)] -= layout.tiers() - wellPlaced;
            for (int tier = wellPlaced + 1; tier <= layout.height(stack); tier++) {
                shortage[layout.group(stack, tier)]++;
            }
            toSortOneStack = Math.min(toSortOneStack, layout.badlyPlaced(stack));
        }
        int toMakeRoom = 0;
        int missingSlots = 0;
        for (int group = layout.highestGroup(); group > 0; group--) {
            missingSlots += shortage[group];
            if (missingSlots > 0 && shortage[group] > 0) {
                toMakeRoom = Math.max(toMakeRoom, toMakeRoom(layout, group, missingSlots));
            }
        }
        return layout.badlyPlaced() + toSortOneStack + toMakeRoom;
    }

    /**
     * A stack takes a group, or a higher one, only after its well placed containers of lower groups have left. It then
     * offers at most a slot for each tier, which says how many stacks must be opened. The cheapest are counted.
     */
    private int toMakeRoom(Layout layout, int group, int missingSlots) {
        int closedStacks = 0;
        for (int stack = 0; stack < layout.stacks(); stack++) {
            int tier = layout.wellPlaced(stack);
            while (layout.group(stack, tier) < group) {
                tier--;
            }
            if (tier < layout.wellPlaced(stack)) {
                costs[closedStacks++] = layout.wellPlaced(stack) - tier;
            }
        }
        Arrays.sort(costs, 0, closedStacks);
        int moves = 0;
        for (int opened = 0; opened * layout.tiers() < missingSlots; opened++) {
            moves += costs[opened];
        }
        return moves;
    }
}
