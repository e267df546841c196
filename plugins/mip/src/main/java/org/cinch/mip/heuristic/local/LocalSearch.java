package org.cinch.mip.heuristic.local;

import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.budget.ScheduledHeuristic;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Timing;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.jspecify.annotations.Nullable;

/**
 * Walks from the incumbent, or from the rounded LP solution, with the objective as one more row whose side lies just
 * below the best value. A call goes on for as long as it improves.
 */
public final class LocalSearch extends ScheduledHeuristic {
    /** The target lies at least this share of the objective below the best value, lest continuous variables creep. */
    private static final double LEAST_GAIN = 1e-5;

    /** However well it goes, a call ends after this multiple of its work. */
    private static final int MOST_EXTENSIONS = 10;

    /** It waits until the total budget has grown by this factor, unless the root's LP may take this much work. */
    private static final double ENTRY = 3;

    private static final double DEAR_LP_WORK = 1e7;

    private static final int STEPS_BETWEEN_POLLS = 16;

    /** After so many steps in vain the walk returns to its best point, and allows a quarter more the next time. */
    private static final long FIRST_PATIENCE = 500;

    private @Nullable WeightedPoint point;
    private @Nullable TabuWalk walk;

    /** The value of the solution that the walk has started from or last found; NaN if it has to start again. */
    private double walkedValue = Double.NaN;

    private long patience;
    private long stepsLeft;

    public LocalSearch(Search search) {
        super(search, BudgetShare.LOCAL_SEARCH);
    }

    @Override
    protected boolean applies(Timing timing) {
        return search.problem().constraints().isEmpty()
                && search.subsolver().nesting() == 0
                && (timing != Timing.BEFORE_LP
                        || (search.solutions().count() > 0
                                && search.relaxation().nodeWork() == 0))
                && (budget.hasGrownBy(ENTRY) || isLpDear());
    }

    /** An LP takes about a pivot for each row, and each of those at worst a pass over the rows and columns. */
    private boolean isLpDear() {
        double rows = search.problem().rows().size();
        return rows * (rows + search.problem().columnCount()) > DEAR_LP_WORK;
    }

    @Override
    protected void attempt(Timing timing) {
        if (point == null) {
            point = new WeightedPoint(search.problem(), search.tolerances());
        }
        Solutions solutions = search.solutions();
        if (walk == null || walkedValue != solutions.bestObjective() || solutions.count() == 0) {
            double[] start = solutions.count() > 0
                    ? solutions.values(0)
                    : search.relaxation().solution().values();
            point.load(start, search.domain()::globalLower, search.domain()::globalUpper);
            walk = new TabuWalk(point, search.random());
            walkedValue = solutions.bestObjective();
            patience = FIRST_PATIENCE;
            stepsLeft = patience;
        }
        if (improve(point, walk)) {
            // A point is refused if the activities have drifted over many moves.
            boolean isKept = solutions.submit(walk.saved());
            walkedValue = isKept ? solutions.bestObjective() : Double.NaN;
            new Completion(search, budget).polish(walk.saved());
        }
    }

    /** Returns whether it has saved a better point than the incumbent. */
    private boolean improve(WeightedPoint weighted, TabuWalk tabu) {
        Effort effort = search.effort();
        double best = search.solutions().bestObjective();
        double gain = Double.isFinite(best) ? best - search.solutions().cutoff() : 0;
        weighted.setTarget(below(best, gain));
        long end = effort.work() + MOST_EXTENSIONS * budget.remaining();
        boolean improved = false;
        for (int steps = 1; steps % STEPS_BETWEEN_POLLS != 0 || (!budget.isSpent() && effort.work() < end); steps++) {
            if (weighted.moving.violated().size() == 0 && !weighted.missesTarget()) {
                tabu.save();
                improved = true;
                if (weighted.costly().size() == 0) {
                    break;
                }
                weighted.setTarget(below(weighted.objective(), gain));
                budget.open();
                stepsLeft = patience;
            } else if (--stepsLeft < 0 && (improved || Double.isFinite(best))) {
                tabu.restore();
                weighted.switchEagerness();
                patience += patience / 4;
                stepsLeft = patience;
            }
            tabu.step();
            effort.charge(weighted.takeWork());
        }
        return improved;
    }

    private static double below(double value, double gain) {
        double least = Math.max(Tolerances.EPSILON, LEAST_GAIN * Math.abs(value));
        return Double.isFinite(value) ? value - Math.max(gain, least) : value;
    }
}
