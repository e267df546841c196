package org.cinch.simplex.factor;

/** The running mean share of nonzeros in one kind of solution, which chooses how the next is computed. */
final class Density {
    private static final double DENSE = 0.12;

    /** Passes over a long vector miss the cache, so there a solve stays sparse for longer. */
    private static final double DENSE_IF_LONG = 0.22;

    private static final int LONG = 2000;
    private static final double VERY_SPARSE = 0.03;
    private static final double MEMORY = 0.9;

    private double share;

    /** Whether a solve over so many slots is best done densely, given the nonzeros that it starts from. */
    boolean favoursDense(int nonzeros, int slots) {
        double limit = slots < LONG ? DENSE : DENSE_IF_LONG;
        return share > limit || nonzeros > limit * slots;
    }

    /** Whether a sparse solve is likely to meet only a few of the updates' entries. */
    boolean isVerySparse() {
        return share < VERY_SPARSE;
    }

    double share() {
        return share;
    }

    void observe(int nonzeros, int slots) {
        share = MEMORY * share + (1 - MEMORY) * Math.min(1, nonzeros / (slots + 1.0));
    }
}
