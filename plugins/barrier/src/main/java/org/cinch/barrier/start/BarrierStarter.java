package org.cinch.barrier.start;

import java.util.function.BooleanSupplier;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.LpStarter;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the simplex and the interior-point method for a cold LP. The simplex method goes first, and an LP
 * that it finishes quickly loads no other class of this module.
 */
public final class BarrierStarter implements LpStarter {
    /** The method for the first LP of a search. */
    public static final Parameter<Algorithm> ALGORITHM = Parameter.choice(
            "lp.algorithm",
            Algorithm.AUTO,
            "The method for an LP that has no basis yet; auto goes by estimates of work.");

    /** With less work to save, loading and compiling the interior-point method costs more than it gains. */
    public static final Parameter<Long> LEAST_WORK = Parameter.count(
            "barrier.leastWork", 50_000_000, "The simplex method's work on an LP before auto thinks of the barrier.");

    /** The values of {@link #ALGORITHM}. */
    public enum Algorithm {
        AUTO,
        SIMPLEX,
        BARRIER
    }

    /** A starter has no state. */
    public BarrierStarter() {}

    @Override
    public LpStatus start(Context context) {
        Algorithm algorithm = context.settings().get(ALGORITHM);
        if (algorithm == Algorithm.BARRIER) {
            return new BarrierStart(context).solveAtOnce();
        }
        return algorithm == Algorithm.SIMPLEX ? context.solve(() -> false) : new Watch(context).solve();
    }

    /** Watches the simplex method from within its polls, so that it takes the same course until it is overruled. */
    private static final class Watch implements BooleanSupplier {
        private final Context context;
        private final LpSolver solver;
        private final long leastWork;
        private final long workAtStart;
        private final long iterationsAtStart;
        private @Nullable Choice choice;

        Watch(Context context) {
            this.context = context;
            solver = context.solver();
            leastWork = context.settings().get(LEAST_WORK);
            workAtStart = solver.work();
            iterationsAtStart = solver.iterations();
        }

        LpStatus solve() {
            try {
                LpStatus status = context.solve(this);
                return choice == null ? status : choice.finish(status);
            } finally {
                if (choice != null) {
                    choice.close();
                }
            }
        }

        @Override
        public boolean getAsBoolean() {
            long work = solver.work() - workAtStart;
            if (choice == null && work >= leastWork) {
                choice = new Choice(context, iterationsAtStart, 2.0 * leastWork);
            }
            return choice != null && choice.overrules(work);
        }
    }
}
