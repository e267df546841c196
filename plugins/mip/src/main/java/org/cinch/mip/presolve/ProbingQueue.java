package org.cinch.mip.presolve;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.cinch.numerics.IndexedHeap;
import org.cinch.presolve.MatrixColumn;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The order in which binaries are probed. Those of about the same length and the same sign of cost tend to play the
 * same part in a model, and to be equally worth probing. So they form a class, and the next binary comes from the
 * class that has used the least work beyond what it has earned.
 */
final class ProbingQueue {
    /** Columns with fewer entries have a class for each length, and longer ones for each power of two. */
    private static final int SHORT = 8;

    private final IntObjectHashMap<Queue<MatrixColumn>> classes = new IntObjectHashMap<>();
    private final IndexedHeap byBalance = new IndexedHeap(0);
    private int current;

    /** Within a class, the binaries keep their order. */
    ProbingQueue(List<MatrixColumn> binaries) {
        for (MatrixColumn binary : binaries) {
            int size = binary.size();
            int length = size < SHORT ? size : SHORT + Integer.SIZE - Integer.numberOfLeadingZeros(size);
            int kind = 3 * length + 1 + (int) Math.signum(binary.cost());
            classes.getIfAbsentPut(kind, ArrayDeque::new).add(binary);
            byBalance.add(kind, kind);
        }
    }

    boolean isEmpty() {
        return byBalance.isEmpty();
    }

    MatrixColumn next() {
        current = byBalance.first();
        Queue<MatrixColumn> members = classes.get(current);
        if (members.size() == 1) {
            byBalance.remove();
        }
        return members.remove();
    }

    /** Credits the class of the latest binary with the work that it has earned, less the work that it has used. */
    void credit(long work) {
        byBalance.setKey(current, byBalance.key(current) + (double) work);
    }
}
