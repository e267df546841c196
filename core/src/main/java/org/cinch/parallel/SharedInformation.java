package org.cinch.parallel;

import java.util.ArrayList;
import java.util.List;
import org.cinch.engine.RootLp;
import org.cinch.engine.TreeTotals;
import org.cinch.history.Gain;
import org.cinch.history.Trial;
import org.cinch.state.BoundChange;
import org.jspecify.annotations.Nullable;

/** What a worker has learned, and all others can use. */
public final class SharedInformation {
    final List<BoundChange> bounds = new ArrayList<>();
    final List<List<BoundChange>> conflicts = new ArrayList<>();
    final List<Trial> trials = new ArrayList<>();
    public final List<Gain> gains = new ArrayList<>();

    /** What helpers have added to the common tree. */
    TreeTotals growth = TreeTotals.ZERO;

    /** The leader's LP: the last one of its root, or an earlier one if that takes long. */
    @Nullable
    RootLp root;

    /** Whether helpers without subproblems should search on their own. */
    boolean startsRace;

    /** Adds what was learned later. */
    void add(SharedInformation later) {
        bounds.addAll(later.bounds);
        conflicts.addAll(later.conflicts);
        trials.addAll(later.trials);
        gains.addAll(later.gains);
        growth = growth.plus(later.growth);
        root = later.root == null ? root : later.root;
        startsRace |= later.startsRace;
    }
}
