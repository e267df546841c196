package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.heuristic.budget.Bandit;
import org.cinch.search.Search;

/**
 * Whether sub-MIPs separate. Cuts decide those of some models at the root, and only delay those of others, so the two
 * settings are the arms of a bandit that all neighbourhoods share.
 */
final class CutChoice {
    private static final double PRIOR_REWARD = 0.3;
    private static final double PRIOR_CALLS = 0.5;

    private final Bandit bandit = new Bandit();
    private final Bandit.Arm without = bandit.add(PRIOR_REWARD, 0);
    private final Bandit.Arm with = bandit.add(PRIOR_REWARD, 0);

    /** The one of a search. */
    static CutChoice of(Search search) {
        return search.shared(CutChoice.class, unused -> new CutChoice());
    }

    /** The choice for a call of so much work. */
    boolean separates(long work) {
        double priorWork = 1 + PRIOR_CALLS * work;
        return with.index(priorWork) > without.index(priorWork);
    }

    void record(boolean hasSeparated, double reward, long work) {
        (hasSeparated ? with : without).record(reward, work);
    }
}
