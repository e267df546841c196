package org.cinch.engine;

import org.cinch.effort.SolveMonitor;
import org.cinch.parameter.Parameters;
import org.cinch.result.Progress;
import org.cinch.result.Status;
import org.cinch.solution.Incumbents;
import org.jspecify.annotations.Nullable;

/** The user's limits on a search. */
public final class Limits {
    private final SolveMonitor monitor;
    private final Incumbents incumbents;
    private final long nodes;
    private final long solutions;
    private final double gap;
    private final double absoluteGap;

    public Limits(Session session) {
        monitor = session.monitor();
        incumbents = session.incumbents();
        nodes = session.settings().get(Parameters.NODE_LIMIT);
        solutions = session.settings().get(Parameters.SOLUTION_LIMIT);
        gap = session.settings().get(Parameters.GAP_LIMIT);
        absoluteGap = session.settings().get(Parameters.ABSOLUTE_GAP_LIMIT);
    }

    /** The limit that has been reached, if any, once a bound has been proved. */
    public @Nullable Status reached(double bound) {
        if (monitor.nodes() >= nodes) {
            return Status.NODE_LIMIT;
        }
        if ((gap > 0 && Progress.gap(incumbents.best(), bound) <= gap)
                || (absoluteGap > 0
                        && Math.abs(incumbents.best() - bound) <= absoluteGap
                        && incumbents.improvements() > 0)) {
            return Status.GAP_LIMIT;
        }
        if (monitor.meter().heap().isFull()) {
            return Status.MEMORY_LIMIT;
        }
        return incumbents.improvements() >= solutions ? Status.INTERRUPTED : monitor.stopReason();
    }
}
