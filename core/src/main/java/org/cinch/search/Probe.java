package org.cinch.search;

import java.util.stream.IntStream;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;

/**
 * A temporary path below the current node, for probing, diving and strong branching. After a {@link #push()}, change
 * bounds with {@link Domain#decide}. Closing the probe restores the node's bounds, objective and LP basis.
 */
public interface Probe extends AutoCloseable {
    /** Opens a level. With none open, bound changes are deductions about the node itself, and stay. */
    void push();

    /** Undoes the latest level. */
    void pop();

    /** Undoes the latest levels, until at most the given number are open. */
    default void popTo(int depth) {
        while (depth() > depth) {
            pop();
        }
    }

    /** The number of open levels. */
    int depth();

    /** Propagates to a fixed point, and returns whether the domain has not failed. */
    boolean propagate();

    /** Solves the LP for the current bounds, starting from the last basis. The result changes with the next call. */
    LpSolution solveLp(long iterationLimit);

    /** Makes the next LP solve start from the node's basis. */
    void resetBasis();

    /** Replaces the LP's costs; there is then no offset and no objective cutoff. */
    void setObjective(double[] costs);

    /** Learns what it can from the failed domain, or else from the last LP if that was infeasible or cut off. */
    void learn();

    /** As {@link #learn()}. If thorough, it minimises and keeps the conflict as {@code conflict.thorough} does. */
    default void learn(boolean thorough) {
        learn();
    }

    /** The open levels, numbered from 1, whose decisions are enough to imply a bound that holds now. */
    default int[] levelsBehind(BoundChange bound) {
        return IntStream.rangeClosed(1, depth()).toArray();
    }

    @Override
    void close();
}
