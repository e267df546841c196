package org.cinch.cut;

/**
 * What rounds of separation in the tree have gained and cost, and whether another is due. A round that raises a node's
 * bound by as much as a level of branching does saves half of the node's subtree, so the share of the work that rounds
 * may take follows the ratio of the two gains.
 */
public final class SeparationRecord {
    private static final double LEAST_SHARE = 0.002;
    private static final double MOST_SHARE = 0.3;

    /** One round says little, so the least share starts from this and falls with each. */
    private static final double FIRST_SHARE = 0.02;

    /** The weight that a round keeps when the next is recorded. */
    private static final double MEMORY = 0.95;

    /** A round counts for at most this many levels, as one that proves a node infeasible does. */
    private static final double MOST_LEVELS = 4;

    private double rootBound = Double.POSITIVE_INFINITY;
    private int rounds;
    private double cutGains;
    private double levelGains;

    /** The work before which no round is due. */
    private long nextWork;

    public boolean isDue(long work) {
        return work >= nextWork;
    }

    public void setRootBound(double bound) {
        rootBound = bound;
    }

    /** Takes note of a round at a node: its bound and the solve's work before and after. */
    public void record(int depth, double boundBefore, double boundAfter, long workBefore, long workAfter) {
        // A search that has not solved the root itself measures from the first node that it sees.
        rootBound = Math.min(rootBound, boundBefore);
        double levelGain = (boundBefore - rootBound) / depth;
        cutGains = MEMORY * cutGains + Math.max(0, Math.min(boundAfter - boundBefore, MOST_LEVELS * levelGain));
        levelGains = MEMORY * levelGains + levelGain;
        double ratio = levelGains > 0 ? cutGains / levelGains : 0;
        double share = Math.max(Math.max(LEAST_SHARE, FIRST_SHARE / ++rounds), MOST_SHARE * Math.min(1, ratio * ratio));
        nextWork = workBefore + (long) ((workAfter - workBefore) / share);
    }
}
