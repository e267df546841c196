package org.cinch.costnetwork.ascent;

import java.util.Arrays;
import org.cinch.numerics.DistinctQueue;
import org.cinch.numerics.IndexedHeap;

/**
 * The state of a propagation: which facts hold, why and since when. A fact's premises are not stored, because the rules
 * can read them off its cause. It outlasts the steps, each of which retracts only what it has made untrue.
 */
public final class Facts {
    static final int NONE = -1;

    private static final byte ABSENT = 0;
    private static final byte ASSUMED = 1;
    private static final byte DERIVED = 2;
    private static final byte BLAMED = 3;

    private final int constraintCount;
    private final byte[] states;
    private final int[] causes;
    private final long[] times;
    private final DistinctQueue awake = new DistinctQueue();
    private final DistinctQueue retracted = new DistinctQueue();
    private final IndexedHeap blamed = new IndexedHeap(0);
    private long clock;
    private long resolving = Long.MAX_VALUE;
    private long work;

    public Facts(int factCount, int constraintCount) {
        this.constraintCount = constraintCount;
        states = new byte[factCount];
        causes = new int[factCount];
        times = new long[factCount];
    }

    public boolean holds(int fact) {
        return states[fact] != ABSENT;
    }

    public boolean isAssumed(int fact) {
        return states[fact] == ASSUMED;
    }

    public boolean isDerivedBy(int fact, int cause) {
        return states[fact] >= DERIVED && causes[fact] == cause;
    }

    /** What the rules said when they derived a fact. */
    public int cause(int fact) {
        return causes[fact];
    }

    /** Since when a fact has held: always if it is assumed, and never if it does not hold. */
    public long time(int fact) {
        return states[fact] >= DERIVED ? times[fact] : states[fact] == ASSUMED ? 0 : Long.MAX_VALUE;
    }

    /** Makes a fact hold without a cause. What was derived from it stands. */
    public void assume(int fact) {
        states[fact] = ASSUMED;
    }

    public void derive(int fact, int cause) {
        states[fact] = DERIVED;
        causes[fact] = cause;
        times[fact] = ++clock;
    }

    /** Ends a fact, if it holds. The rules will be asked to withdraw its consequences. */
    public void retract(int fact) {
        if (holds(fact)) {
            states[fact] = ABSENT;
            retracted.add(fact);
        }
    }

    /**
     * Says that the certificate would profit from a fact, which will be resolved in its turn if it is a derived one.
     *
     * @return whether the fact is older than the one being resolved, without which it is of no use
     */
    public boolean blame(int fact) {
        boolean older = time(fact) < resolving;
        if (older && states[fact] == DERIVED) {
            states[fact] = BLAMED;
            blamed.add(fact, (double) times[fact]);
        }
        return older;
    }

    public void wake(int constraint) {
        awake.add(constraint);
    }

    /** Counts visits to nonzeros. */
    public void charge(long visits) {
        work += visits;
    }

    long work() {
        return work;
    }

    void restart() {
        Arrays.fill(states, ABSENT);
        awake.clear();
        for (int constraint = 0; constraint < constraintCount; constraint++) {
            awake.add(constraint);
        }
    }

    /** The constraint that has waited longest: a search in breadth finds short certificates, which allow long steps. */
    int nextAwake() {
        return awake.isEmpty() ? NONE : awake.remove();
    }

    int nextRetracted() {
        return retracted.isEmpty() ? NONE : retracted.remove();
    }

    /** The youngest fact that is blamed, so that all its uses are known when it is resolved. */
    int nextBlamed() {
        if (blamed.isEmpty()) {
            resolving = Long.MAX_VALUE;
            return NONE;
        }
        int fact = blamed.remove();
        states[fact] = DERIVED;
        resolving = times[fact];
        return fact;
    }
}
