package org.cinch.mip.heuristic.pump;

import org.cinch.lp.LpStatus;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.fixing.PropagatedRounding;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * Alternates between rounding an LP solution and finding the LP solution nearest to the rounding. The true objective is
 * mixed in and fades (Achterberg and Berthold 2007), and the rounding propagates (Fischetti and Salvagnin 2009).
 */
public final class FeasibilityPump extends ScheduledHeuristic {
    private static final int MOST_ROUNDS = 100;

    /** The factor on the true objective's weight in each round. */
    private static final double FADE = 0.75;

    /** A repeated rounding has between half and one and a half times this many variables flipped. */
    private static final int FLIPS = 20;

    /** The random change of the rounding threshold, as {@link PropagatedRounding#fix} takes it. */
    private static final double ROUNDING_NOISE = 0.4;

    private final Problem problem;
    private final Domain domain;
    private final PropagatedRounding rounding;

    public FeasibilityPump(Search search) {
        super(search, BudgetShare.PUMP);
        problem = search.problem();
        domain = search.domain();
        rounding = new PropagatedRounding(search, budget);
    }

    @Override
    protected boolean applies(Timing timing) {
        return search.solutions().bestObjective() == Double.POSITIVE_INFINITY;
    }

    @Override
    protected void attempt(Timing timing) {
        double[] point = search.relaxation().solution().values().clone();
        if (pump(point)) {
            search.solutions().submit(point);
            new Completion(search, budget).polish(point);
        }
    }

    /** Moves a point until its integers are those of a solution of the LP, and returns whether it got there. */
    private boolean pump(double[] point) {
        double[] objective = ScaledCosts.withNorm(
                problem, Math.sqrt(search.relaxation().solution().fractionalCount()));
        LongHashSet visited = new LongHashSet();
        double weight = 1;
        try (Probe probe = search.probe()) {
            for (int round = 0; round < MOST_ROUNDS && !budget.isSpent() && !domain.isFailed(); round++) {
                weight *= FADE;
                double[] rounded = round(probe, point);
                if (search.solutions().submit(rounded)) {
                    System.arraycopy(rounded, 0, point, 0, point.length);
                    return true;
                }
                if (!visited.add(fingerprint(rounded))) {
                    flip(point, rounded);
                }
                probe.setObjective(distanceCosts(point, rounded, objective, weight));
                LpSolution solution = budget.solveLp(probe);
                if (solution.status() != LpStatus.OPTIMAL) {
                    return false;
                }
                System.arraycopy(solution.values(), 0, point, 0, point.length);
                search.effort().charge(8L * point.length);
                if (solution.fractionalCount() == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Rounds with propagation for as long as that succeeds, and the rest to the nearest value in its bounds. */
    private double[] round(Probe probe, double[] point) {
        rounding.fix(probe, point, ROUNDING_NOISE, 0);
        double[] rounded = new double[point.length];
        for (int variable = 0; variable < point.length; variable++) {
            double value = problem.isInteger(variable) ? Math.rint(point[variable]) : point[variable];
            rounded[variable] = Variables.clamp(domain, variable, value);
        }
        while (probe.depth() > 0) {
            probe.pop();
        }
        return rounded;
    }

    /** Breaks a cycle: moves the variables that the LP follows least, and a few at random, one step. */
    private void flip(double[] point, double[] rounded) {
        Ranking distant = new Ranking();
        for (int variable = 0; variable < point.length; variable++) {
            if (Variables.isDecision(problem, variable) && !domain.isFixed(variable)) {
                distant.add(
                        variable,
                        Math.abs(point[variable] - rounded[variable])
                                + 0.1 * search.random().nextDouble());
            }
        }
        search.effort().charge(Ranking.WORK_PER_INDEX * distant.size());
        int flips = Math.min(FLIPS / 2 + search.random().nextInt(FLIPS + 1), (distant.size() + 3) / 4);
        for (int rank = 0; rank < flips; rank++) {
            int variable = distant.get(rank);
            boolean rises = rounded[variable] == domain.lower(variable)
                    || (rounded[variable] < domain.upper(variable) && point[variable] > rounded[variable]);
            rounded[variable] += rises ? 1 : -1;
        }
    }

    /**
     * The distance to a rounding, as costs. Strictly between its bounds a variable's distance is not linear, and it is
     * only pushed from where it is. A push that no bound stops could make the LP unbounded, and is left out.
     */
    private double[] distanceCosts(double[] point, double[] rounded, double[] objective, double weight) {
        double[] costs = new double[point.length];
        for (int variable = 0; variable < costs.length; variable++) {
            double push = 0;
            if (Variables.isDecision(problem, variable)) {
                if (rounded[variable] == domain.lower(variable) || rounded[variable] == domain.upper(variable)) {
                    push = rounded[variable] == domain.lower(variable) ? 1 : -1;
                } else if (Math.abs(point[variable] - rounded[variable])
                        > search.tolerances().integrality()) {
                    push = Math.signum(point[variable] - rounded[variable]);
                }
            }
            boolean isStopped = Double.isFinite(domain.bound(variable, Side.minimizing(push)));
            costs[variable] = weight * objective[variable] + (isStopped ? (1 - weight) * push : 0);
        }
        return costs;
    }

    private long fingerprint(double[] rounded) {
        long fingerprint = 0;
        for (int variable = 0; variable < rounded.length; variable++) {
            if (Variables.isDecision(problem, variable)) {
                fingerprint = 1_000_003 * fingerprint + (long) rounded[variable];
            }
        }
        return fingerprint;
    }
}
