package org.cinch.presolve;

import java.util.Optional;
import org.cinch.lp.LpSolver;
import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;

/**
 * Restates a problem whose constraints are not all linear, or solves it outright, before presolve begins. Unlike a
 * presolver, it may add columns and constraints. Reformulators are asked by priority, and each sees what those before
 * it have made.
 */
@FunctionalInterface
public interface Reformulator {
    /** Looks at a problem. Each sub-MIP is shown too, so this should be quick where there is nothing to do. */
    Reformulation reformulate(Context context);

    /** A reformulator's access to the solve. */
    interface Context {
        /** The problem as it was given, or as an earlier reformulator has restated it. */
        Problem problem();

        /** The parameter values. */
        Settings settings();

        /** The work done, in all and by this plugin. */
        Effort effort();

        /** The way to the message handlers. */
        Messages messages();

        /** Solves other problems with the same plugins. */
        Subsolver subsolver();

        /** An empty LP for the plugin's own use, if there is an LP solver. See {@link Effort#countLpIterations}. */
        Optional<LpSolver> newSolver();
    }
}
