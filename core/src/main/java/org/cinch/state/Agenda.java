package org.cinch.state;

/**
 * The items, usually constraint numbers, that one plugin has to propagate. The kernel calls the plugin while its agenda
 * is not empty, and empties it on backtracking.
 */
public interface Agenda {
    /** Queues an item, a number from zero up, unless it is queued already. */
    void wake(int item);

    /** Whether an item is waiting and the domain has not failed. */
    boolean hasNext();

    /** Removes the item that has waited longest. */
    int next();
}
