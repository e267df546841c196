package org.cinch.mip.heuristic.neighbourhood;

import java.util.List;
import org.cinch.mip.heuristic.neighbourhood.FreeShare.Difficulty;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Subsolver;

/** What a sub-MIP may do, and what it is charged. */
final class SubMipLimits {
    /** The node limit starts here, and rises with the nodes of the enclosing search. */
    private static final long FEWEST_NODES = 300;

    private static final long MOST_NODES = 3000;
    private static final double NODE_SHARE = 0.05;
    private static final int CUT_ROUNDS = 5;
    private static final double EASY_SHARE = 0.2;

    /** Making the plugins, loading the problem and presolve's bookkeeping, which the kernel does not count. */
    private static final long SETUP_WORK = 1_000_000;

    private static final long SETUP_PASSES = 20;

    /** These look for structure that fixing variables seldom adds to, or serve only the bound. */
    private static final List<String> NOT_REPEATED = List.of(
            "impliedint",
            "dualcost",
            "dualsparsify",
            "gates",
            "cliquemerge",
            "rowmerge",
            "cliquelift",
            "orbitopefix",
            "symmetry",
            "modk");

    private SubMipLimits() {}

    static void chargeSetup(Search search) {
        Problem problem = search.problem();
        long size = problem.matrixByColumn().entryCount() + 4L * problem.columnCount();
        search.effort().charge(SETUP_WORK + SETUP_PASSES * size);
    }

    private static long nodes(Search search) {
        return Math.min(
                MOST_NODES, FEWEST_NODES + (long) (NODE_SHARE * search.tree().nodeCount()));
    }

    /** A sub-MIP is after solutions, so it spends little on its bound. Its own seed keeps it from repeating another. */
    static Settings settings(Search search, long work, boolean separates) {
        Settings settings = search.settings();
        for (String plugin : NOT_REPEATED) {
            settings = settings.with(plugin + ".enabled", "false");
        }
        return settings.with(Parameters.NODE_LIMIT, nodes(search))
                .with(Parameters.WORK_LIMIT, work)
                .with(Parameters.SEED, search.random().nextLong(1, Integer.MAX_VALUE))
                .with(Parameters.ROOT_CUT_ROUNDS, separates ? CUT_ROUNDS : 0)
                .with(Parameters.NODE_CUT_ROUNDS, 0)
                .with(Parameters.RESTARTS, 0)
                .with("reliability.observations", "0");
    }

    /** How hard a sub-MIP was that has had so much work, and left so much of it. */
    static Difficulty difficulty(Search search, Subsolver.Outcome outcome, long work, long workLeft) {
        Status status = outcome.status();
        if (status != Status.OPTIMAL && status != Status.INFEASIBLE && status != Status.GAP_LIMIT) {
            return outcome.nodes() > 1 ? Difficulty.UNFINISHED : Difficulty.HOPELESS;
        }
        if (workLeft < (1 - EASY_SHARE) * work || outcome.nodes() > EASY_SHARE * nodes(search)) {
            return Difficulty.SOLVED;
        }
        return outcome.nodes() > 1 ? Difficulty.EASY : Difficulty.TRIVIAL;
    }
}
