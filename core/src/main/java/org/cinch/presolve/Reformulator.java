package org.cinch.presolve;

import org.cinch.parameter.Settings;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Subsolver;

/**
 * Restates a problem whose constraints are not all linear, or solves it outright, before presolve begins. Unlike a
 * presolver, it may add columns and constraints. The first one, by priority, that has anything to say decides.
 */
@FunctionalInterface
public interface Reformulator {
    /** Looks at a problem. Each sub-MIP is shown too, so this should be quick where there is nothing to do. */
    Reformulation reformulate(Context context);

    /** A reformulator's access to the solve. */
    interface Context {
        /** The problem as it was given. */
        Problem problem();

        /** The parameter values. */
        Settings settings();

        /** The work done, in all and by this plugin. */
        Effort effort();

        /** The way to the message handlers. */
        Messages messages();

        /** Solves other problems with the same plugins. */
        Subsolver subsolver();
    }
}
