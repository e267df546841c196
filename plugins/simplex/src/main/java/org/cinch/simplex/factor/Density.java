package org.cinch.simplex.factor;

/** The running mean share of nonzeros in one kind of solution, which chooses how the next is computed. */
final class Density {
    private static final double DENSE = 0.12;
    private static final double VERY_SPARSE = 0.03;
    private static final double MEMORY = 0.9;

    private double share;

    /** Whether a solve over so many slots is best done densely, given the nonzeros that it starts from. */
    boolean favoursDense(int nonzeros, int slots) {
        return share > DENSE || nonzeros > DENSE * slots;
    }

    /** Whether a sparse solve is likely to meet only a few of the updates' entries. */
    boolean isVerySparse() {
        return share < VERY_SPARSE;
    }

    void observe(int nonzeros, int slots) {
        share = MEMORY * share + (1 - MEMORY) * Math.min(1, nonzeros / (slots + 1.0));
    }
}
