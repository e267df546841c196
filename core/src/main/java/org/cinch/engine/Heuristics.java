package org.cinch.engine;

import java.util.List;
import org.cinch.effort.SolveMonitor;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Node;
import org.cinch.search.Solutions;
import org.cinch.state.Domain;
import org.cinch.tree.ActivePath;

/** Runs the heuristics that are due at the current node. */
record Heuristics(
        Domain domain,
        ActivePath path,
        Solutions solutions,
        Stage stage,
        SolveMonitor monitor,
        List<ActivePlugin<Heuristic>> heuristics) {

    void run(Timing timing) {
        // Other threads may be waiting for this node's children, and what is not spent here is left for those.
        boolean mayRepeat = path.current().depth() == 0 || !monitor.meter().isAccompanied();
        boolean hasRun = pass(timing, false);
        while (hasRun && mayRepeat) {
            hasRun = pass(timing, true);
        }
    }

    /** Asks each heuristic once, and returns whether any has run. */
    private boolean pass(Timing timing, boolean isRepetition) {
        Node node = path.current();
        boolean hasRun = false;
        for (ActivePlugin<Heuristic> heuristic : heuristics) {
            if (domain.isFailed() || node.bound() > solutions.cutoff()) {
                return false;
            }
            if (heuristic.timings().contains(timing)
                    && heuristic.runsAt(node.depth())
                    && isDue(heuristic, timing, isRepetition)
                    && !monitor.isStopped()) {
                long before = monitor.work();
                heuristic.enter().run(timing);
                stage.require(Stage.Kind.SOLVING, "return from a heuristic");
                heuristic.leave();
                monitor.countHeuristicWork(monitor.work() - before);
                hasRun = true;
            }
        }
        return hasRun;
    }

    /** It is asked too often to be entered in the monitor, which otherwise names the culprit. */
    private static boolean isDue(ActivePlugin<Heuristic> heuristic, Timing timing, boolean isRepetition) {
        try {
            return (!isRepetition || heuristic.plugin().isRepeatable())
                    && heuristic.plugin().isDue(timing);
        } catch (RuntimeException thrown) {
            throw heuristic.counters().blame(thrown);
        }
    }
}
