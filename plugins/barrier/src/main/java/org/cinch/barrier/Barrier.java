package org.cinch.barrier;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.cinch.barrier.effort.Effort;
import org.jspecify.annotations.Nullable;

/** Solves linear and convex quadratic programs by a primal-dual interior-point method. The setters return this. */
public final class Barrier {
    private int threads = 1;
    private double tolerance = 1e-9;
    private LongPredicate stop = work -> false;
    private @Nullable Consumer<String> log;

    /** One thread, the tolerance 1e-9, no limit and no log. */
    public Barrier() {}

    /** Sets the most threads that factorise. The result does not depend on them. */
    public Barrier threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("there must be at least one thread");
        }
        threads = count;
        return this;
    }

    /** Sets the relative residuals and gap to aim at. If progress ends before, a hundred times that is accepted. */
    public Barrier tolerance(double relative) {
        if (!(relative > 0)) {
            throw new IllegalArgumentException("the tolerance must be positive");
        }
        tolerance = relative;
        return this;
    }

    /** Sets a condition to stop on. It is asked often, on the caller's thread, and is given the work so far. */
    public Barrier stop(LongPredicate condition) {
        stop = condition;
        return this;
    }

    /** Sets where to send a line about the factor, and one for each iteration. */
    public Barrier log(Consumer<String> lines) {
        log = lines;
        return this;
    }

    /** Solves a program. */
    public BarrierResult solve(QuadraticProgram program) {
        Effort effort = new Effort(stop);
        StandardForm form = new StandardForm(program, effort);
        return solve(form, new Analysis(form, effort), effort);
    }

    /**
     * Whether a symmetric matrix, with both of its triangles, is positive definite beyond doubt of rounding. It is empty
     * if the test was stopped, or if the factor would not fit into the heap.
     */
    public Optional<Boolean> isPositiveDefinite(SparseColumns symmetric) {
        return Definiteness.test(symmetric, threads, new Effort(stop));
    }

    /** Solves a program whose analysis may have begun. */
    BarrierResult solve(StandardForm form, Analysis analysis, Effort effort) {
        NewtonSystem system = form.hasCrossedBounds ? null : analysis.allocate(threads);
        if (system == null) {
            BarrierStatus status = form.hasCrossedBounds
                    ? BarrierStatus.FAILED
                    : effort.isStopped() ? BarrierStatus.STOPPED : BarrierStatus.TOO_LARGE;
            return form.result(status, new Iterate(form), Double.NEGATIVE_INFINITY, new double[0], 0, effort.work());
        }
        if (log != null) {
            log.accept(analysis.describe());
        }
        return new PathFollower(form, system, tolerance, effort, log).run();
    }
}
