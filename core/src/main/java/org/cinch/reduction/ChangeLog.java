package org.cinch.reduction;

import java.util.ArrayList;
import java.util.List;

/**
 * The work queues of all presolvers in one list: each reader remembers how far it has read. Only a line's latest entry
 * counts, so a change costs the same however many readers there are.
 *
 * @param <L> rows or columns
 */
final class ChangeLog<L extends DynamicLine> {
    private final List<L> entries = new ArrayList<>();

    /** No reader has seen, or is about to see, the entries from here on. */
    private int unread;

    void add(L line) {
        if (line.loggedAt < unread) {
            line.loggedAt = entries.size();
            entries.add(line);
        }
    }

    int size() {
        return entries.size();
    }

    /** The lines that have changed since the log had a given size. */
    List<L> since(int start) {
        List<L> changed = new ArrayList<>();
        unread = entries.size();
        for (int position = start; position < unread; position++) {
            L line = entries.get(position);
            if (line.loggedAt == position && !line.isRemoved()) {
                changed.add(line);
            }
        }
        return changed;
    }
}
