package org.cinch.exact;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Solution;
import org.cinch.numerics.Rational;
import org.cinch.result.Result;
import org.cinch.result.Statistics;
import org.cinch.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of an exact solve. Its status, solution and bound hold with no tolerance, even if a limit has ended it.
 */
public final class ExactResult {
    private final Status status;
    private final @Nullable ExactSolution best;
    private final Rational bound;
    private final boolean certified;
    private final Statistics statistics;

    ExactResult(Status status, @Nullable ExactSolution best, Rational bound, boolean certified, Statistics statistics) {
        this.status = status;
        this.best = best;
        this.bound = bound;
        this.certified = certified;
        this.statistics = statistics;
    }

    /** Why the solve ended. */
    public Status status() {
        return status;
    }

    /** The best solution found, if there is one. */
    public Optional<ExactSolution> best() {
        return Optional.ofNullable(best);
    }

    /** No solution is better than this, in the model's own sense; infinite if nothing is proved or there is none. */
    public Rational bound() {
        return bound;
    }

    /** Whether a certificate has been written. */
    public boolean hasCertificate() {
        return certified;
    }

    /** The same in the nearest doubles, with the effort that it took. */
    public Result rounded() {
        List<Solution> solutions = best().map(ExactSolution::rounded).stream().toList();
        return new Result(status, solutions, bound.doubleValue(), Optional.empty(), statistics);
    }

    /** This result with the effort of an earlier search added. */
    ExactResult after(Statistics earlier) {
        Statistics total = new Statistics(
                earlier.seconds() + statistics.seconds(),
                earlier.nodes() + statistics.nodes(),
                earlier.lpIterations() + statistics.lpIterations(),
                earlier.work() + statistics.work(),
                0,
                statistics.plugins());
        return new ExactResult(status, best, bound, certified, total);
    }
}
