package org.cinch.bitvector.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.bitvector.cell.WordLinks;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.Literals;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Dives from a node until it finds a solution, the node fails, or its conflicts are used up. The kernel propagates and
 * analyses, and its conflict handlers keep the nogoods. This plugin only steers: it fixes the most active relevant bit
 * to its last value, backs up to where a new nogood bites, and now and then starts again, which a tree can't.
 */
final class LearningDive implements ConflictHandler {
    private static final int NONE = -1;

    /** The unit of Luby's sequence of restarts. */
    private static final int CONFLICTS_PER_RUN = 100;

    /**
     * A variable that is left in the nogood counts for less than one that was resolved away. With equal weights, inputs
     * tie with the carries that they feed, and the search enumerates them where it could split the chain.
     */
    private static final double NOGOOD_WEIGHT = 0.5;

    private final Search search;
    private final Domain domain;
    private final Relevance relevance;
    private final WordLinks links;
    private final ActivityQueue queue;
    private final boolean[] wasOne;
    private final boolean[] isInNogood;
    private final long conflictsPerNode;

    /** Where each level's changes begin. */
    private final IntArrayList levelStarts = new IntArrayList();

    /** Bits that left the queue while they were irrelevant. They come last, in the order of their indices. */
    private final BitSet postponed = new BitSet();

    private List<BoundChange> latest = List.of();
    private long runs;

    LearningDive(Search search) {
        this.search = search;
        domain = search.domain();
        relevance = new Relevance(search);
        links = new WordLinks(search);
        queue = new ActivityQueue(domain.size());
        isInNogood = new boolean[domain.size()];
        wasOne = new boolean[domain.size()];
        conflictsPerNode = search.settings().get(SearchPlugins.CONFLICTS_PER_NODE);
    }

    @Override
    public void learn(Conflict conflict) {
        latest = conflict.bounds();
        conflict.bounds().forEach(bound -> isInNogood[bound.variable()] = true);
        for (int variable : conflict.involvedVariables()) {
            queue.bump(variable, isInNogood[variable] ? NOGOOD_WEIGHT : 1);
        }
        conflict.bounds().forEach(bound -> isInNogood[bound.variable()] = false);
        queue.age();
    }

    @Override
    public void propagateNode() {
        for (int variable = 0; variable < domain.size(); variable++) {
            enqueue(variable);
        }
        try (Probe probe = search.probe()) {
            for (long left = conflictsPerNode; left > 0; ) {
                long conflicts = Math.min(left, CONFLICTS_PER_RUN * luby(++runs));
                left = run(probe, conflicts) ? left - conflicts : 0;
                while (probe.depth() > 0) {
                    pop(probe);
                }
            }
        }
    }

    /** Searches for so many conflicts, and returns whether there is reason to go on. */
    private boolean run(Probe probe, long conflicts) {
        long left = conflicts;
        while (left > 0 && !search.effort().isStopped()) {
            if (!probe.propagate()) {
                if (probe.depth() == 0) {
                    return false;
                }
                left--;
                backjump(probe);
            } else if (!decide(probe) && !links.sweep()) {
                double[] values = new double[domain.size()];
                Arrays.setAll(values, domain::lower);
                search.solutions().submit(values);
                return false;
            }
        }
        return left == 0;
    }

    /** Goes back to the first level at which all but one of the new nogood's bounds hold. */
    private void backjump(Probe probe) {
        latest = List.of();
        probe.learn();
        do {
            pop(probe);
        } while (probe.depth() > 0
                && (latest.isEmpty() || latest.get(0).holdsIn(domain) || !hasLastLevelMoved(latest.get(1))));
    }

    private boolean hasLastLevelMoved(BoundChange bound) {
        for (int position = levelStarts.getLast(); position < domain.changeCount(); position++) {
            if (domain.changedVariable(position) == bound.variable() && domain.changedSide(position) == bound.side()) {
                return true;
            }
        }
        return false;
    }

    private void pop(Probe probe) {
        int start = levelStarts.removeAtIndex(levelStarts.size() - 1);
        for (int position = start; position < domain.changeCount(); position++) {
            int variable = domain.changedVariable(position);
            wasOne[variable] = domain.changedSide(position) == Side.LOWER;
            enqueue(variable);
        }
        for (int bit = postponed.nextSetBit(0); bit >= 0; bit = postponed.nextSetBit(bit + 1)) {
            queue.add(bit);
        }
        postponed.clear();
        probe.pop();
    }

    private void enqueue(int variable) {
        if (domain.isBinary(variable)) {
            queue.add(variable);
        }
    }

    /** Opens a level with one more bit fixed, unless all are. */
    private boolean decide(Probe probe) {
        int variable = nextBit();
        if (variable != NONE) {
            levelStarts.add(domain.changeCount());
            probe.push();
            Literals.makeTrue(Literals.of(variable, wasOne[variable]), domain, Reason.DECISION, 0);
        }
        return variable != NONE;
    }

    private int nextBit() {
        relevance.update();
        while (!queue.isEmpty()) {
            int variable = queue.remove();
            if (!domain.isFixed(variable)) {
                if (relevance.isRelevant(variable)) {
                    return variable;
                }
                postponed.set(variable);
            }
        }
        int bit = postponed.nextSetBit(0);
        while (bit >= 0 && domain.isFixed(bit)) {
            postponed.clear(bit);
            bit = postponed.nextSetBit(bit + 1);
        }
        return bit;
    }

    /** The sequence 1, 1, 2, 1, 1, 2, 4, ..., counted from 1. */
    static long luby(long position) {
        long rest = position;
        while (Long.bitCount(rest + 1) != 1) {
            rest -= Long.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }
}
