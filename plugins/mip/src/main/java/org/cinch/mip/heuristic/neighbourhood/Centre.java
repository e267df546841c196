package org.cinch.mip.heuristic.neighbourhood;

import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.search.Solutions;

/**
 * The solution that neighbourhoods lie around: the incumbent, or the latest one that is as good. Where many solutions
 * share a value, a better one is often many neighbourhoods away, and the centre has to drift there.
 */
final class Centre {
    /** The centre may drift once so many sub-MIPs around it have been searched in vain. */
    private static final int FAILURES_BEFORE_DRIFT = 2;

    private final Problem problem;
    private final Solutions solutions;
    private double[] values = {};
    private long improvementsSeen = -1;
    private int failures;

    private Centre(Search search) {
        problem = search.problem();
        solutions = search.solutions();
    }

    /** The one of a search. */
    static Centre of(Search search) {
        return search.shared(Centre.class, Centre::new);
    }

    double[] values() {
        if (improvementsSeen != solutions.improvements()) {
            improvementsSeen = solutions.improvements();
            values = solutions.values(0).clone();
            failures = 0;
        }
        return values;
    }

    /** Whether another solution of the same value is welcome. */
    boolean isDrifting() {
        return failures >= FAILURES_BEFORE_DRIFT;
    }

    /** The objective value that a sub-MIP around the centre has to beat. */
    double bar() {
        double best = solutions.bestObjective();
        // Half a step of the objective, or else more than the noise that the kernel allows for.
        double slack = Math.max(0.5 * (best - solutions.cutoff()), 1e-6 + 1e-8 * Math.abs(best));
        return isDrifting() ? best + slack : best;
    }

    /** Takes a solution of a sub-MIP around the centre. */
    void offer(double[] solution) {
        if (!solutions.submit(solution) && problem.objective(solution) <= bar()) {
            values = solution.clone();
        }
    }

    void countFailure() {
        failures++;
    }
}
