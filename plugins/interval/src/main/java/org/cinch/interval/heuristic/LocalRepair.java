package org.cinch.interval.heuristic;

import org.cinch.interval.node.Guess;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.DoublingBackoff;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Search;

/** Projects the relaxation's solution onto the constraints. */
public final class LocalRepair implements Heuristic {
    private final Search search;
    private final Projection projection;
    private final DoublingBackoff backoff = new DoublingBackoff();

    public LocalRepair(Search search) {
        this.search = search;
        projection = new Projection(search);
    }

    @Override
    public boolean isDue(Timing timing) {
        return backoff.isDue();
    }

    @Override
    public void run(Timing timing) {
        backoff.record(projection.submit(
                Guess.of(search).within(ConstraintNetwork.of(search).box(search))));
    }
}
