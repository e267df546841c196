package org.cinch.mip.learning;

import java.util.BitSet;
import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Hands out the assumptions of one run, again after each jump back over some of them. */
final class Assumptions {
    private final Domain domain;
    private final List<BoundChange> bounds;
    private final boolean needsAll;

    /** Those that have been decided on at some time. */
    private final BitSet taken = new BitSet();

    private final BitSet dropped = new BitSet();

    /** For each level that an assumption has opened, the value of {@link #next} on the level before. */
    private final IntArrayList resumptions = new IntArrayList();

    private int next;
    private int refuted;

    Assumptions(Domain domain, List<BoundChange> bounds, boolean needsAll) {
        this.domain = domain;
        this.needsAll = needsAll;
        this.bounds = bounds;
    }

    /** The next one to decide on; null if all hold or are left out. If all are needed, it may be excluded. */
    @Nullable
    BoundChange next() {
        for (int from = next; next < bounds.size(); next++) {
            BoundChange bound = bounds.get(next);
            if (dropped.get(next) || bound.holdsIn(domain)) {
                continue;
            }
            if (needsAll || !ConflictDrivenSearch.negation(bound).holdsIn(domain)) {
                taken.set(next);
                resumptions.add(from);
                return bound;
            }
            dropped.set(next);
            refuted += taken.get(next) ? 1 : 0;
        }
        return null;
    }

    /** Hears that the search has gone back to a depth. */
    void popTo(int depth) {
        while (resumptions.size() > depth) {
            next = resumptions.removeAtIndex(resumptions.size() - 1);
        }
    }

    /** How many could be decided on at first, and are excluded by what has been learned since. */
    int refuted() {
        return refuted;
    }
}
