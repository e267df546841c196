package org.cinch.mip.heuristic.diving;

import org.cinch.lp.LpStatus;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.fixing.PropagatedRounding;
import org.cinch.mip.heuristic.rounding.SimpleRounding;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.plugin.Timing;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.jspecify.annotations.Nullable;

/**
 * The generic dive (Achterberg 2007, algorithm 9.1). It rounds as many variables between two LP solves as it
 * takes to reach a leaf within the budget, and if the budget ends first it finishes by propagation alone.
 */
public final class Dive extends ScheduledHeuristic {
    private final Domain domain;
    private final DiveRule rule;
    private final DiveCandidates candidates;
    private final SimpleRounding simpleRounding;

    /** A moving average of the work from one LP solution to the next. */
    private double workPerStep;

    public Dive(Search search, DiveRule rule) {
        super(search, BudgetShare.DIVE);
        this.domain = search.domain();
        this.rule = rule;
        candidates = new DiveCandidates(search, rule);
        simpleRounding = new SimpleRounding(search);
    }

    @Override
    protected boolean applies(Timing timing) {
        return timing != Timing.BEFORE_LP && rule.applies();
    }

    @Override
    protected void attempt(Timing timing) {
        try (Probe probe = search.probe()) {
            LpSolution solution = search.relaxation().solution();
            while (solution != null && solution.fractionalCount() > 0 && !budget.isSpent()) {
                long before = search.effort().work();
                simpleRounding.round(solution);
                solution = step(probe, solution);
                workPerStep += 0.25 * (search.effort().work() - before - workPerStep);
            }
            if (solution != null) {
                finish(probe, solution);
            }
        }
    }

    /** Goes one LP solution deeper. A failed batch falls back on its first rounding, and that on its opposite. */
    private @Nullable LpSolution step(Probe probe, LpSolution solution) {
        double affordableSteps = Math.max(1, budget.remaining() / (workPerStep + 1));
        int wanted = (int) Math.ceil(solution.fractionalCount() / affordableSteps);
        candidates.propose(solution);
        // The LP has to keep a say in the worse half of the roundings.
        int batch = Math.min(wanted, candidates.size() / 2);
        LpSolution next = batch > 1 ? descend(probe, candidates.get(0), batch) : null;
        if (next == null) {
            next = descend(probe, candidates.get(0), 1);
        }
        return next != null ? next : descend(probe, DiveCandidates.opposite(candidates.get(0)), 1);
    }

    /** Applies a rounding, then the next best up to a count, and solves the LP. On failure it undoes them all. */
    private @Nullable LpSolution descend(Probe probe, BoundChange first, int count) {
        int depth = probe.depth();
        if (!DiveCandidates.apply(probe, domain, first)) {
            return null;
        }
        for (int rank = 1; rank < count; rank++) {
            if (!domain.isFixed(candidates.get(rank).variable())
                    && !DiveCandidates.apply(probe, domain, candidates.get(rank))) {
                break;
            }
        }
        if (!domain.isFailed()) {
            LpSolution solution = budget.solveLp(probe);
            if (solution.status() == LpStatus.OPTIMAL
                    && solution.objective() <= search.solutions().cutoff()) {
                return solution;
            }
            probe.learn();
        }
        while (probe.depth() > depth) {
            probe.pop();
        }
        return null;
    }

    private void finish(Probe probe, LpSolution solution) {
        if (solution.fractionalCount() == 0 && search.solutions().submit(solution.values())) {
            return;
        }
        simpleRounding.round(solution);
        if (!search.effort().isStopped()) {
            new PropagatedRounding(search, budget).round(probe, solution.values(), 0);
        }
    }
}
