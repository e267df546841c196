package org.cinch.mip.tightening;

import java.util.BitSet;
import java.util.function.Function;
import org.cinch.numerics.DistinctQueue;
import org.cinch.plugin.UnavailableException;
import org.cinch.search.Messages;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The host of a round-synchronous engine (Sofranac, Gleixner and Pokutta 2020). It sends the bounds that have changed,
 * and applies each bound's best candidate in a fixed order, so that the result does not depend on scheduling. The
 * domain always has the truth, so if a device fails during a solve the CPU takes over and nothing is lost.
 *
 * <p>Each round visits every row, which suits one large propagation and not a search. Two threads have measured both
 * faster and far slower than the sequential engine, with no relation to size, so {@code auto} picks no such engine.
 */
public final class RoundTightener implements BoundsTightener {
    private static final int NONE = Integer.MAX_VALUE;

    private final TighteningTask task;
    private final Domain domain;
    private final CompressedRows rows;
    private final DistinctQueue unsent = new DistinctQueue();

    /** The bounds tightened on the current path, and after them any that backtracking has just undone. */
    private final IntArrayList tightened = new IntArrayList();

    private final Reversibles.Ints tightenedOnPath;
    private final BitSet improved = new BitSet();
    private final double[] bestValues;
    private final int[] bestTags;
    private final Rounds.Candidates collector = this::offer;
    private Rounds rounds;
    private int failedTag;

    /** Hosts the rounds that a function makes for the task's rows. */
    public RoundTightener(TighteningTask task, Function<CompressedRows, Rounds> maker) {
        this.task = task;
        domain = task.search().domain();
        rows = new CompressedRows(task);
        tightenedOnPath = task.search().reversibles().ints(1);
        bestValues = new double[2 * domain.size()];
        bestTags = new int[bestValues.length];
        try {
            rounds = maker.apply(rows);
        } catch (Rounds.Fault fault) {
            rounds = onCpu(fault);
        }
        resendAll();
    }

    @Override
    public boolean boundTightened(int variable, Side side, double oldBound, double newBound) {
        tightened.add(2 * variable + side.ordinal());
        tightenedOnPath.set(0, tightened.size());
        unsent.add(tightened.getLast());
        return true;
    }

    @Override
    public void backtracked() {
        while (tightened.size() > tightenedOnPath.get(0)) {
            unsent.add(tightened.removeAtIndex(tightened.size() - 1));
        }
    }

    @Override
    public boolean round() {
        try {
            collect();
        } catch (Rounds.Fault fault) {
            Rounds failed = rounds;
            rounds = onCpu(fault);
            failed.close();
            resendAll();
            collect();
        }
        task.search().effort().charge(rows.indices.length);
        if (failedTag != NONE) {
            task.fail(failedTag);
        }
        for (int bound = improved.nextSetBit(0); bound >= 0; bound = improved.nextSetBit(bound + 1)) {
            task.deduce(bound >> 1, sideOf(bound), sideOf(bound).sign() * bestValues[bound], bestTags[bound]);
        }
        return !unsent.isEmpty();
    }

    @Override
    public void close() {
        rounds.close();
    }

    private void collect() {
        improved.clear();
        failedTag = NONE;
        while (!unsent.isEmpty()) {
            int bound = unsent.remove();
            rounds.setBound(bound, sideOf(bound).sign() * domain.bound(bound >> 1, sideOf(bound)));
        }
        rounds.run(collector);
    }

    private void offer(int bound, double value, int tag) {
        if (bound == Rounds.INFEASIBLE) {
            failedTag = Math.min(failedTag, tag);
        } else if (!improved.get(bound)
                || value > bestValues[bound]
                || (value == bestValues[bound] && tag < bestTags[bound])) {
            improved.set(bound);
            bestValues[bound] = value;
            bestTags[bound] = tag;
        }
    }

    private Rounds onCpu(Rounds.Fault fault) {
        if (task.exhaustive()) {
            throw new UnavailableException("the engine's device has failed: " + fault.getMessage(), fault);
        }
        task.search().messages().send(Messages.Level.WARNING, () -> fault.getMessage() + "; going on with the CPU");
        return new ThreadedRounds(rows, 1);
    }

    private void resendAll() {
        for (int bound = 0; bound < bestValues.length; bound++) {
            unsent.add(bound);
        }
    }

    private static Side sideOf(int bound) {
        return (bound & 1) == 0 ? Side.LOWER : Side.UPPER;
    }
}
