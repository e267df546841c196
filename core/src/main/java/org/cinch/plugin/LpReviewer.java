package org.cinch.plugin;

import java.util.function.Supplier;
import org.cinch.lp.LpSolver;
import org.cinch.model.Model;
import org.cinch.result.Result;
import org.cinch.search.Effort;
import org.cinch.search.Messages;

/**
 * Checks whether a user's LP is optimal, infeasible or unbounded as the solver has found, and may overrule that. It is
 * called once the solve has ended, and never for the LP of a node or of a sub-MIP.
 */
@FunctionalInterface
public interface LpReviewer {
    /**
     * Returns the solver's result, or one to replace it. The kernel adds the work that is charged to the statistics.
     *
     * @param lp a model with continuous variables, linear rows and one objective
     * @param found the solver's result; its status is {@code INTERRUPTED} if numerical trouble has left it undecided
     * @param lpSolvers makes empty LP solvers
     */
    Result review(Model lp, Result found, Supplier<LpSolver> lpSolvers, Effort effort, Messages messages);
}
