package org.cinch.engine;

import org.cinch.plugin.Timing;

/** Processes the current node: the inner part of the solving loop (Achterberg 2007, figure 3.2). */
final class NodeSolver {
    private final SearchState state;
    private final RestartPolicy restarts;
    private final Bounding bounding;
    private final Heuristics heuristics;
    private final CutLoop cutLoop;
    private final Resolver resolver;

    NodeSolver(SearchState state, Brancher brancher, RestartPolicy restarts) {
        this.state = state;
        this.restarts = restarts;
        bounding = new Bounding(state);
        heuristics = new Heuristics(state);
        cutLoop = new CutLoop(state, bounding, heuristics, restarts);
        resolver = new Resolver(state, bounding, brancher);
    }

    Ending solve() {
        if (!bounding.begin()) {
            return Ending.EXHAUSTED;
        }
        heuristics.run(Timing.BEFORE_LP);
        boolean strengthened = false;
        Relaxed relaxed = bounding.run();
        while (relaxed != Relaxed.PRUNED) {
            if (!strengthened && isFractional(relaxed)) {
                strengthened = true;
                relaxed = strengthen();
                continue;
            }
            if (relaxed == Relaxed.STOPPED || state.ledger.isStopped()) {
                return Ending.STOPPED;
            }
            if (isRoot() && isFractional(relaxed) && restarts.isDue()) {
                return Ending.RESTART;
            }
            Ending ending = resolver.resolve(relaxed);
            if (ending != null) {
                return ending == Ending.UNDECIDED ? new NodePresolve(state).solve() : ending;
            }
            relaxed = bounding.run();
        }
        return Ending.EXHAUSTED;
    }

    /** Attacks the node's first fractional LP solution from both sides: with cuts, then with heuristics. */
    private Relaxed strengthen() {
        Relaxed relaxed = cutLoop.run();
        if (!isFractional(relaxed) || (isRoot() && restarts.isUrgent())) {
            return relaxed;
        }
        heuristics.run(Timing.AFTER_LP);
        return bounding.run();
    }

    private boolean isFractional(Relaxed relaxed) {
        return relaxed == Relaxed.LP_OPTIMAL && state.lp().solution().fractionalCount() > 0;
    }

    private boolean isRoot() {
        return state.path.current().depth() == 0;
    }
}
