package org.cinch.simplex.factor;

import java.util.Arrays;
import org.cinch.simplex.sparse.Lines;

/**
 * The entries of the updates' lines, linked by slot. With it a very sparse solve visits only the entries that meet its
 * nonzeros, where it would take a product with every line. Lines are linked when they are first needed.
 */
final class SlotIndex {
    private final Lines lines;
    private int linkedLines;

    // One more than an entry, and zero for none: the last of each slot, and the one before each entry.
    private int[] last = new int[0];
    private int[] previous = new int[0];

    private int[] lineOf = new int[0];

    SlotIndex(Lines lines) {
        this.lines = lines;
    }

    /** Links the lines that have been closed since the last call. Their slots are below a capacity. */
    void catchUp(int capacity) {
        if (last.length < capacity) {
            last = Arrays.copyOf(last, capacity);
        }
        if (previous.length < lines.entries()) {
            previous = Arrays.copyOf(previous, lines.index.length);
            lineOf = Arrays.copyOf(lineOf, lines.index.length);
        }
        for (; linkedLines < lines.count(); linkedLines++) {
            for (int entry = lines.start[linkedLines]; entry < lines.start[linkedLines + 1]; entry++) {
                previous[entry] = last[lines.index[entry]];
                last[lines.index[entry]] = entry + 1;
                lineOf[entry] = linkedLines;
            }
        }
    }

    /** Keeps only the first lines. */
    void truncate(int kept) {
        if (kept < linkedLines) {
            for (int entry = lines.start[linkedLines] - 1; entry >= lines.start[kept]; entry--) {
                last[lines.index[entry]] = previous[entry];
            }
            linkedLines = kept;
        }
        lines.truncate(kept);
    }

    /** Adds a multiple of each entry in a slot to the slot of its line, which is offset. Returns their number. */
    int spread(int slot, double multiple, int offset, Workspace work) {
        int visits = 0;
        for (int link = last[slot]; link != 0; link = previous[link - 1]) {
            int target = offset + lineOf[link - 1];
            work.values[target] += multiple * lines.value[link - 1];
            work.mark(target);
            visits++;
        }
        return visits;
    }
}
