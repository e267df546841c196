package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.List;
import org.cinch.plugin.Conflict;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The decisions that the learning search has made below the node, and the changes that belong to each. */
final class DecisionLevels {
    private final Domain domain;
    private final List<BoundChange> decisions = new ArrayList<>();

    /** Where the changes of each level, from level 1 on, begin. */
    private final IntArrayList starts = new IntArrayList();

    DecisionLevels(Domain domain) {
        this.domain = domain;
    }

    /** Notes a decision that is about to be made. */
    void push(BoundChange decision) {
        decisions.add(decision);
        starts.add(domain.changeCount());
    }

    /** The decision that has opened a level. */
    BoundChange decision(int level) {
        return decisions.get(level - 1);
    }

    /** Where a level's changes begin. */
    int start(int level) {
        return starts.get(level - 1);
    }

    /** Forgets all levels but so many. */
    void popTo(int depth) {
        while (starts.size() > depth) {
            starts.removeAtIndex(starts.size() - 1);
            decisions.remove(decisions.size() - 1);
        }
    }

    /** The level of a change. That of the node's own is 0. */
    int levelOf(int change) {
        int found = starts.binarySearch(change);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The number of levels that a conflict's bounds lie on. In a conflict of the tree's, each counts as one. */
    int glue(Conflict conflict) {
        int size = conflict.bounds().size();
        if (decisions.isEmpty()) {
            return size;
        }
        int glue = 0;
        int levelStart = Integer.MAX_VALUE;
        for (int index = 0; index < size; index++) {
            if (conflict.change(index) < levelStart) {
                int level = levelOf(conflict.change(index));
                levelStart = level == 0 ? 0 : start(level);
                glue++;
            }
        }
        return glue;
    }
}
