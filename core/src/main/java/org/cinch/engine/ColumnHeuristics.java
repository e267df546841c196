package org.cinch.engine;

import java.util.function.Consumer;
import org.cinch.effort.SolveMonitor;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.solution.SolutionStore;

/** Looks for solutions during branch-and-price: by a {@link ColumnDive}, and by solving the columns so far as a MIP. */
final class ColumnHeuristics {
    /** A dive is begun while the dives have had at most this share of the search's pricing rounds and work. */
    private static final double DIVE_SHARE = 0.2;

    /** The MIPs get a fixed amount of work and a share of the search's. Each needs a part of that to be begun. */
    private static final double MIP_START = 3e6;

    private static final double MIP_SHARE = 0.2;
    private static final double LEAST_MIP_PART = 0.5;

    /** It also waits until the columns have grown by this factor. */
    private static final double MIP_GROWTH = 1.2;

    private static final long MIP_NODES = 1000;

    private final Session session;
    private final SolveMonitor monitor;
    private final GeneratedColumns columns;
    private final ColumnGeneration generation;
    private final SolutionStore solutions;
    private final ColumnDive dive;
    private final double effort;
    private final boolean dives;
    private final boolean solvesMips;
    private long diveRounds;
    private long diveWork;
    private long mipWork;
    private int columnsOfLastMip;

    ColumnHeuristics(
            Session session,
            ColumnDive dive,
            GeneratedColumns columns,
            ColumnGeneration generation,
            SolutionStore solutions) {
        this.session = session;
        this.dive = dive;
        this.columns = columns;
        this.generation = generation;
        this.solutions = solutions;
        monitor = session.monitor();
        Settings settings = session.settings();
        effort = settings.get(Parameters.HEURISTICS) ? settings.get(Parameters.HEURISTIC_EFFORT) : 0;
        dives = effort > 0 && settings.get(Parameters.PRICING_DIVING);
        solvesMips = effort > 0 && settings.get(Parameters.RESTRICTED_MASTER);
    }

    /** Runs those that are due at a node whose LP is optimal. Returns whether the LP has to be solved again. */
    boolean run(double nodeBound) {
        if ((!dives && !solvesMips) || dive.isIntegral()) {
            return false;
        }
        double searchWork = monitor.work() - diveWork - mipWork;
        boolean diving = dives
                && diveRounds <= effort * DIVE_SHARE * (generation.rounds() - diveRounds)
                && diveWork <= effort * DIVE_SHARE * searchWork;
        if (diving) {
            long before = generation.rounds();
            diveWork += measure("columndive", () -> dive.run(nodeBound));
            diveRounds += generation.rounds() - before;
        }
        double total = effort * (MIP_START + MIP_SHARE * searchWork);
        if (solvesMips
                && nodeBound <= solutions.cutoff()
                && mipWork <= LEAST_MIP_PART * total
                && columns.entries().size() > MIP_GROWTH * columnsOfLastMip) {
            columnsOfLastMip = columns.entries().size();
            mipWork += measure("restrictedmaster", () -> solveMip((long) total - mipWork));
        }
        return diving;
    }

    private void solveMip(long work) {
        Settings settings =
                session.settings().with(Parameters.NODE_LIMIT, MIP_NODES).with(Parameters.WORK_LIMIT, work);
        Problem master = columns.restrictedMaster();
        int first = master.columnCount() - columns.entries().size();
        Consumer<double[]> found =
                values -> solutions.checkAndAdd(values, columns.nonzero(index -> values[first + index]));
        session.subsolver().solve(master, settings, solutions.bestObjective(), found);
    }

    private long measure(String name, Runnable heuristic) {
        long before = monitor.work();
        monitor.enter(monitor.counters("heuristic", name));
        heuristic.run();
        monitor.leave();
        return monitor.work() - before;
    }
}
