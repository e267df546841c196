package org.cinch.engine;

import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Node;

/** Runs the heuristics that are due at the current node. */
final class Heuristics {
    private final SearchState state;

    Heuristics(SearchState state) {
        this.state = state;
    }

    void run(Timing timing) {
        Node node = state.path.current();
        for (Active<Heuristic> heuristic : state.roster.heuristics) {
            if (state.domain.isFailed() || node.bound() > state.solutions.cutoff()) {
                return;
            }
            if (heuristic.timings().contains(timing)
                    && heuristic.runsAt(node.depth())
                    && heuristic.plugin().isDue(timing)
                    && !state.ledger.isStopped()) {
                long before = state.ledger.work();
                state.ledger.enter(heuristic.account());
                heuristic.plugin().run(timing);
                state.requireStage(SearchState.Stage.SOLVING, "return from a heuristic");
                state.ledger.leave();
                state.ledger.countHeuristicWork(state.ledger.work() - before);
            }
        }
    }
}
