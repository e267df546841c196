package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The decisions that the learning search has made below the node, and the level on which each bound was set. */
final class DecisionLevels {
    private final Domain domain;
    private final List<BoundChange> decisions = new ArrayList<>();

    /** Where each level's changes begin. */
    private final IntArrayList starts = new IntArrayList();

    /** By variable and side, the level of the latest change that has been recorded. It may have been undone since. */
    private final int[] levels;

    private final BitSet counted = new BitSet();

    /** The changes before this position are in {@link #levels}. */
    private int recorded;

    DecisionLevels(Domain domain) {
        this.domain = domain;
        levels = new int[2 * domain.size()];
    }

    int depth() {
        return decisions.size();
    }

    /** Where the last level's changes begin. */
    int lastStart() {
        return starts.getLast();
    }

    /** Notes a decision that is about to be made. */
    void push(BoundChange decision) {
        record();
        decisions.add(decision);
        starts.add(domain.changeCount());
    }

    /** Forgets the last level, and returns its decision. */
    BoundChange pop() {
        recorded = Math.min(recorded, starts.removeAtIndex(starts.size() - 1));
        return decisions.remove(decisions.size() - 1);
    }

    boolean hasLastLevelMoved(BoundChange bound) {
        for (int position = lastStart(); position < domain.changeCount(); position++) {
            if (domain.changedVariable(position) == bound.variable() && domain.changedSide(position) == bound.side()) {
                return true;
            }
        }
        return false;
    }

    /** The number of levels on which some bounds were set. For a conflict of the tree's, each counts as one. */
    int glue(List<BoundChange> bounds) {
        if (decisions.isEmpty()) {
            return bounds.size();
        }
        record();
        counted.clear();
        for (BoundChange bound : bounds) {
            counted.set(levels[index(bound.variable(), bound.side())]);
        }
        return counted.cardinality();
    }

    private void record() {
        for (int position = recorded; position < domain.changeCount(); position++) {
            levels[index(domain.changedVariable(position), domain.changedSide(position))] = depth();
        }
        recorded = domain.changeCount();
    }

    private static int index(int variable, Side side) {
        return 2 * variable + (side == Side.LOWER ? 0 : 1);
    }
}
