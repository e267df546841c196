package org.cinch.cp.resource;

import org.cinch.search.Tree;

/** Allows rounds of cuts at a node for as long as they raise its bound, and below the root only if they did there. */
final class CutRounds {
    /** The root's LP is degenerate at first, so that some rounds only move its solution. */
    private static final int ROOT_STALLS = 10;

    private static final double LEAST_RELATIVE_GAIN = 1e-4;

    private final Tree tree;
    private long node = -1;
    private double bound;
    private int stallsLeft;
    private boolean hasGained;

    CutRounds(Tree tree) {
        this.tree = tree;
    }

    /** Hears the objective value of the current node's LP. */
    boolean isWorthAnother(double objective) {
        boolean isRoot = tree.current().depth() == 0;
        boolean isFirst = tree.current().number() != node;
        if (isFirst || objective > bound + LEAST_RELATIVE_GAIN * Math.max(1, Math.abs(bound))) {
            hasGained |= !isFirst;
            node = tree.current().number();
            bound = objective;
            stallsLeft = isRoot ? ROOT_STALLS : 1;
        }
        return (isRoot || hasGained) && stallsLeft-- > 0;
    }
}
