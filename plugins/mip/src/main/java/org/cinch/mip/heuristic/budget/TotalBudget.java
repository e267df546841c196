package org.cinch.mip.heuristic.budget;

import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.search.Effort;
import org.cinch.search.Search;

/**
 * The work that all heuristics of a search may take together. It has a start, a part that accrues with the work of the
 * search proper, and a part that heuristics earn by improving the incumbent.
 */
final class TotalBudget {
    /** The start is a fixed amount and some passes over the matrix; a sub-MIP's is a part of that. */
    private static final double STARTING_WORK = 3e6;

    private static final double STARTING_PASSES = 100;
    private static final double MOST_STARTING_PASSES = 3000;
    private static final double NESTED_START = 0.2;

    /** What accrues for each unit of the search's work: the least, and the most on top of that. */
    private static final double LEAST_RATE = 0.02;

    private static final double PROMISING_RATE = 0.22;

    /** An incumbent counts as new for this many starts of the search's work, however early it came. */
    private static final double STARTS_WHILE_NEW = 10;

    private static final double STARTS_TO_HOPELESS = 200;
    private static final double WITHOUT_INCUMBENT = 3;

    /**
     * What is earned counts up to this multiple of the search's work. Half of that is reached after so many starts: on
     * an easy model, the tree would soon have found the same solutions.
     */
    private static final double MOST_EARNED = 1.5;

    private static final double STARTS_TO_HALF = 40;

    private final Search search;
    private final Effort effort;
    private final double start;
    private final double scale;
    private double accrued;
    private double earned;
    private double searchWork;
    private double best;
    private double workToIncumbent;
    private double rootBound = Double.NEGATIVE_INFINITY;

    private TotalBudget(Search search) {
        this.search = search;
        effort = search.effort();
        double size = search.problem().columnCount();
        for (Row row : search.problem().rows()) {
            size += row.size();
        }
        start = Math.min(STARTING_WORK + STARTING_PASSES * size, MOST_STARTING_PASSES * size)
                * (search.subsolver().nesting() == 0 ? 1 : NESTED_START);
        scale = search.settings().get(Parameters.HEURISTIC_EFFORT);
        searchWork = effort.work() - effort.heuristicWork();
        workToIncumbent = searchWork;
        best = search.solutions().bestObjective();
        accrued = PROMISING_RATE * searchWork;
        forgiveDebt();
    }

    /** The one of a search. */
    static TotalBudget of(Search search) {
        return search.shared(TotalBudget.class, TotalBudget::new);
    }

    /** What the heuristics may spend before the search has done anything. */
    double start() {
        return start;
    }

    /** The total without what has been earned. */
    double granted() {
        update();
        return scale * (start + accrued) * (best == Double.POSITIVE_INFINITY ? WITHOUT_INCUMBENT : 1);
    }

    double total() {
        return granted() + scale * earned;
    }

    /** What is left of the total; negative after a call that has overdrawn it. */
    double unspent() {
        return total() - effort.heuristicWork();
    }

    void earn(double work) {
        earned = Math.min(
                earned + work, MOST_EARNED * searchWork * searchWork / (searchWork + STARTS_TO_HALF * start + 1));
    }

    private void update() {
        double now = effort.work() - effort.heuristicWork();
        if (search.solutions().bestObjective() < best) {
            boolean isFirst = best == Double.POSITIVE_INFINITY;
            best = search.solutions().bestObjective();
            workToIncumbent = now;
            if (isFirst) {
                forgiveDebt();
            }
        }
        // A thread that joins the tree runs no heuristics at the root.
        if (search.tree().current().depth() == 0 || rootBound == Double.NEGATIVE_INFINITY) {
            rootBound = search.tree().bound();
        }
        if (search.tree().current().depth() == 0) {
            // No incumbent has stood any test before the root's LP solutions have been tried.
            workToIncumbent = now;
        }
        if (now > searchWork) {
            accrued += (LEAST_RATE + PROMISING_RATE * promise(now)) * (now - searchWork);
            searchWork = now;
        }
    }

    /** The larger total for a first solution must not keep heuristics from improving on it. */
    private void forgiveDebt() {
        if (best < Double.POSITIVE_INFINITY && scale > 0) {
            accrued = Math.max(accrued, effort.heuristicWork() / scale - WITHOUT_INCUMBENT * start);
        }
    }

    /**
     * From 2 to 0, how likely it is that a better solution is what the search lacks. That falls as the bound closes the
     * root's gap, and as the incumbent ages. It rises if a long search leaves the gap open, since then no proof is
     * near.
     */
    private double promise(double now) {
        if (best == Double.POSITIVE_INFINITY) {
            return 1;
        }
        double rootGap = best - rootBound;
        double open = rootGap > 0 && Double.isFinite(rootGap)
                ? Math.min(1, (best - search.tree().bound()) / rootGap)
                : 1;
        double hopeless = open * now / (now + STARTS_TO_HOPELESS * start);
        return open * (1 + hopeless) * Math.sqrt(Math.min(1, (workToIncumbent + STARTS_WHILE_NEW * start) / now));
    }
}
