package org.cinch.plugin;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.parameter.Settings;
import org.cinch.search.Effort;
import org.cinch.search.Messages;

/**
 * Takes charge of a search's first LP, for which there is no basis yet. It may find a start for the {@link LpSolver} by
 * another method. Only that solver gives the answer, so a poor start costs time and nothing else.
 */
@FunctionalInterface
public interface LpStarter {
    /** Returns the status of its last call of {@link Context#solve}. */
    LpStatus start(Context context);

    /** The LP, and a starter's access to the solve. It belongs to the thread that called the starter. */
    interface Context {
        /** The solver, which holds the LP. A starter may change its basis, and nothing else. */
        LpSolver solver();

        /**
         * Lets the solver go on from its basis, until it ends, a limit is reached, or a condition that it polls holds.
         */
        LpStatus solve(BooleanSupplier pause);

        /** The rows. */
        List<Row> rows();

        /** A column's cost. */
        double cost(int column);

        /** A column's lower bound. */
        double lower(int column);

        /** A column's upper bound. */
        double upper(int column);

        /** The threads that are free for this LP, the caller's included. */
        int threads();

        /** The parameter values. */
        Settings settings();

        /** The work done, in all and by this plugin. The kernel counts the solver's. */
        Effort effort();

        /** The way to the message handlers. */
        Messages messages();
    }
}
