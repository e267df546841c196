package org.cinch.mip.heuristic.neighbourhood;

/** The share of the integers that a neighbourhood should leave free, to judge by its earlier sub-MIPs. */
final class FreeShare {
    private static final double MOST = 0.97;
    private static final int FEWEST_FREE = 5;

    private double least;
    private double most;

    /** Until the first outcome, a neighbourhood may keep its natural size up to the given share. */
    FreeShare(double first) {
        most = first;
    }

    /** How hard a sub-MIP has been, and the factor on the odds of being free that follows from it. */
    enum Difficulty {
        /** It ended at its root, within a fifth of its limits. */
        TRIVIAL(2.5),
        /** It ended within a fifth of its limits. */
        EASY(1.6),
        /** It ended within its limits. */
        SOLVED(1.1),
        /** It reached a limit. */
        UNFINISHED(1 / 1.8),
        /** It reached a limit at its root. */
        HOPELESS(1 / 3.0);

        private final double growth;

        Difficulty(double growth) {
            this.growth = growth;
        }
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** Whether it has seen an outcome. */
    boolean isTested() {
        return least > 0;
    }

    /** Whether it can grow no further. */
    boolean isFull() {
        return least == MOST;
    }

    /** Changes the odds of being free, rather than the share, so that it can come near to 1 as well as to 0. */
    void adapt(double tried, int integers, Difficulty difficulty, boolean hasImproved) {
        // Propagation may have left fewer free than were asked for, and that is no reason to ask for fewer.
        double from = difficulty.growth > 1 ? Math.max(tried, least) : tried;
        // A size that has just paid is changed with more care.
        double odds = from / (1 - from) * (hasImproved ? Math.sqrt(difficulty.growth) : difficulty.growth);
        double share = odds / (1 + odds) + (difficulty.growth > 1 ? 1.0 / integers : 0);
        most = Math.min(MOST, Math.max(share, (double) FEWEST_FREE / integers));
        least = most;
    }
}
