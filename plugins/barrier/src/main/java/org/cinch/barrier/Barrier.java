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
        return prepare(program).solve();
    }

    /** Scales a program and orders its Newton system, which tells what solving it would cost. */
    public Prepared prepare(QuadraticProgram program) {
        return new Prepared(program, threads, tolerance, new Effort(stop), log);
    }

    /**
     * Whether a symmetric matrix, with both of its triangles, is positive definite beyond doubt of rounding. It is
     * empty if the test was stopped, or if the factor would not fit into the heap.
     */
    public Optional<Boolean> isPositiveDefinite(SparseColumns symmetric) {
        return Definiteness.test(symmetric, threads, new Effort(stop));
    }

    /** A program that is ready to be solved, with the settings that held when it was prepared. */
    public static final class Prepared {
        private final int threads;
        private final double tolerance;
        private final Effort effort;
        private final @Nullable Consumer<String> log;
        private final StandardForm form;
        private final Analysis analysis;

        private Prepared(
                QuadraticProgram program,
                int threads,
                double tolerance,
                Effort effort,
                @Nullable Consumer<String> log) {
            this.threads = threads;
            this.tolerance = tolerance;
            this.effort = effort;
            this.log = log;
            form = new StandardForm(program, effort);
            analysis = new Analysis(form, effort);
        }

        /** The work that a typical number of iterations takes; infinite if it was stopped, or if no factor fits. */
        public double predictedWork() {
            return effort.isStopped() ? Double.POSITIVE_INFINITY : analysis.predictedWork();
        }

        /** The work so far. */
        public long work() {
            return effort.work();
        }

        /** Allocates the factor and iterates. */
        public BarrierResult solve() {
            if (form.hasCrossedBounds) {
                return refusal(BarrierStatus.FAILED);
            }
            NewtonSystem system = analysis.allocate(threads);
            if (system == null) {
                return refusal(effort.isStopped() ? BarrierStatus.STOPPED : BarrierStatus.TOO_LARGE);
            }
            if (log != null) {
                log.accept(analysis.describe());
            }
            return new PathFollower(form, system, tolerance, effort, log).run();
        }

        private BarrierResult refusal(BarrierStatus status) {
            return form.result(status, new Iterate(form), Double.NEGATIVE_INFINITY, new double[0], 0, effort.work());
        }
    }
}
