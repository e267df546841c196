package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.neighbourhood.FreeShare.Difficulty;
import org.cinch.mip.plugin.Neighbourhood;
import org.cinch.parameter.Parameters;
import org.cinch.parameter.Settings;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.result.Status;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.search.Subsolver;

/**
 * Adaptive large neighbourhood search (Hendel 2022). Each neighbourhood is an arm of the heuristics' bandit, and has a
 * {@link FreeShare} of its own for sub-MIPs with cuts and for those without.
 */
public final class NeighbourhoodSearch extends ScheduledHeuristic {
    /** The node limit starts here, and rises with the nodes of the enclosing search. */
    private static final long FEWEST_NODES = 300;

    private static final long MOST_NODES = 3000;
    private static final double NODE_SHARE = 0.05;

    private static final double TRIVIAL_SHARE = 0.2;
    private static final int CUT_ROUNDS = 5;

    /** Sub-MIPs may have sub-MIPs, but those may not. */
    private static final int DEEPEST_NESTING = 2;

    /** Making the plugins and loading the problem, which the kernel does not count. */
    private static final long SETUP_WORK = 100_000;

    private static final long SETUP_PASSES = 10;

    private final Neighbourhood neighbourhood;
    private final boolean mayNest;
    private final FreeShare shareWithCuts = new FreeShare();
    private final FreeShare shareWithoutCuts = new FreeShare();

    public NeighbourhoodSearch(Search search, Neighbourhood neighbourhood) {
        super(search, neighbourhood.isDelayed() ? BudgetShare.DELAYED_SUB_MIP : BudgetShare.SUB_MIP);
        this.neighbourhood = neighbourhood;
        mayNest = search.subsolver().nesting() < DEEPEST_NESTING;
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    protected boolean applies(Timing timing) {
        return timing != Timing.BEFORE_LP && mayNest && neighbourhood.applies();
    }

    @Override
    protected void attempt(Timing timing) {
        long before = search.effort().work();
        Problem problem = search.problem();
        search.effort()
                .charge(SETUP_WORK
                        + SETUP_PASSES * (problem.matrixByColumn().entryCount() + 4L * problem.columnCount()));
        boolean separates = CutChoice.of(search).separates(budget.remaining());
        FreeShare share = separates ? shareWithCuts : shareWithoutCuts;
        FreeShare other = separates ? shareWithoutCuts : shareWithCuts;
        SubMipBuilder subMip = new SubMipBuilder(search, budget, share.isTested() ? share : other);
        if (subMip.integerCount() == 0) {
            return;
        }
        Difficulty difficulty = neighbourhood.narrow(subMip) ? solve(subMip, separates) : Difficulty.TRIVIAL;
        if (reward() == 0 && subMip.isCentred()) {
            Centre.of(search).countFailure();
        }
        share.adapt(subMip.freeShare(), subMip.integerCount(), difficulty, reward() > 0);
        CutChoice.of(search).record(separates, reward(), search.effort().work() - before);
    }

    private Difficulty solve(SubMipBuilder subMip, boolean separates) {
        // Narrowing has had a call's work of its own.
        budget.open();
        long work = budget.remaining();
        long nodes = Math.min(
                MOST_NODES, FEWEST_NODES + (long) (NODE_SHARE * search.tree().nodeCount()));
        long improvements = search.solutions().improvements();
        Subsolver.Outcome outcome = solve(subMip, settings(work, nodes, separates));
        boolean hasArrived = subMip.isSteered() && search.solutions().improvements() > improvements;
        if (!hasArrived && (outcome.status() == Status.NODE_LIMIT || outcome.status() == Status.INTERRUPTED)) {
            return outcome.nodes() > 1 ? Difficulty.UNFINISHED : Difficulty.HOPELESS;
        }
        boolean isTrivial = work - budget.remaining() < TRIVIAL_SHARE * work && outcome.nodes() < TRIVIAL_SHARE * nodes;
        return isTrivial ? Difficulty.TRIVIAL : Difficulty.SOLVED;
    }

    private Subsolver.Outcome solve(SubMipBuilder subMip, Settings settings) {
        Solutions solutions = search.solutions();
        Subsolver subsolver = search.subsolver();
        if (subMip.isSteered()) {
            Settings untilFirst = settings.with(Parameters.SOLUTION_LIMIT, 1L);
            return subsolver.solve(subMip.build(), untilFirst, Double.POSITIVE_INFINITY, this::submitAndPolish);
        }
        if (subMip.isCentred()) {
            Centre centre = Centre.of(search);
            return subsolver.solve(subMip.build(), settings, centre.bar(), centre::offer);
        }
        return subsolver.solve(subMip.build(), settings, solutions.bestObjective(), solutions::submit);
    }

    /** Under other costs, the continuous variables have had no reason to be cheap. */
    private void submitAndPolish(double[] solution) {
        if (search.solutions().submit(solution)) {
            new Completion(search, budget).polish(solution);
        }
    }

    /** A sub-MIP is after solutions, so it spends little on its bound. */
    private Settings settings(long work, long nodes, boolean separates) {
        return search.settings()
                .with(Parameters.NODE_LIMIT, nodes)
                .with(Parameters.WORK_LIMIT, work)
                .with(Parameters.SEED, search.random().nextLong(1, Integer.MAX_VALUE))
                .with(Parameters.ROOT_CUT_ROUNDS, separates ? CUT_ROUNDS : 0)
                .with(Parameters.NODE_CUT_ROUNDS, 0)
                .with(Parameters.RESTARTS, 0)
                .with("symmetry.enabled", "false")
                .with("reliability.observations", "0");
    }
}
