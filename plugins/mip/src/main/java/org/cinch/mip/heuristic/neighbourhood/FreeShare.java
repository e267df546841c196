package org.cinch.mip.heuristic.neighbourhood;

/** The share of the integers that a neighbourhood should leave free, to judge by its earlier sub-MIPs. */
final class FreeShare {
    /** Until the first outcome, a neighbourhood may keep its natural size up to this share. */
    private static final double FIRST = 0.35;

    private static final double MOST = 0.9;
    private static final int FEWEST_FREE = 5;

    private double least;
    private double most = FIRST;

    /** How hard a sub-MIP has been, and the factor on the odds of being free that follows from it. */
    enum Difficulty {
        /** It ended within a fifth of its limits. */
        TRIVIAL(2),
        /** It ended within its limits. */
        SOLVED(1.4),
        /** It reached a limit. */
        UNFINISHED(1 / 1.5),
        /** It reached a limit at its root. */
        HOPELESS(1 / 2.5);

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

    /** Changes the odds of being free, rather than the share, so that it can come near to 1 as well as to 0. */
    void adapt(double tried, int integers, Difficulty difficulty, boolean hasImproved) {
        // A size that has just paid is changed with more care.
        double odds = tried / (1 - tried) * (hasImproved ? Math.sqrt(difficulty.growth) : difficulty.growth);
        double share = odds / (1 + odds) + (difficulty.growth > 1 ? 1.0 / integers : 0);
        most = Math.min(MOST, Math.max(share, (double) FEWEST_FREE / integers));
        least = most;
    }
}
