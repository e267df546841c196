package org.cinch.examples.marshalling;

import java.util.List;

/**
 * A row of stacks of containers. Containers of a lower group leave earlier, so the bay is sorted when no container
 * stands on one of a lower group.
 *
 * @param stacks the groups of each stack's containers, from the bottom up
 * @param heightLimit the most containers that a stack may hold
 */
record Bay(List<List<Integer>> stacks, int heightLimit) {
    Bay {
        stacks = stacks.stream().map(List::copyOf).toList();
    }

    int containers() {
        return stacks.stream().mapToInt(List::size).sum();
    }

    /** The height that a stack can really reach. */
    int tiers() {
        return Math.min(heightLimit, containers());
    }
}
