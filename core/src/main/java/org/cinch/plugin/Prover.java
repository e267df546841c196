package org.cinch.plugin;

import java.util.function.Supplier;
import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;

/**
 * Brings its own arithmetic to a solve, as exact solving does: it alone accepts solutions and proves bounds, so that
 * nothing rests on tolerances. Pass one to {@code Solver.solve(Model, Prover)}.
 *
 * <p>The kernel's tree and LP, and the solver's branching rules, node selectors, heuristics and observers only guide
 * the search. No other plugin of the solver's takes part, except in sub-MIPs. Nothing is presolved, learned or
 * restarted, and cuts are not cleaned.
 */
public interface Prover {
    /** Called first: the problem to search in place of the model's, with the same columns. */
    Problem prepare(Problem given, Supplier<LpSolver> lpSolvers, Effort effort);

    /**
     * Registers the search's handlers, propagators and separators, and any other plugins. It may be called more than
     * once. A handler has to act on every solution of a relaxation, since the kernel would trust one that is accepted.
     */
    void register(Registry registry);

    /**
     * Judges a point whose integers are whole, and may repair it in place. Returns its objective value, or infinity.
     */
    double accept(double[] values);

    /** No solution that is better than all those accepted has an objective value above this. */
    double cutoff();

    /**
     * What the LP solver's last answer proves within the current bounds. An answer that it does not bear out counts as
     * a failure of the LP, except that an optimum still guides the search.
     *
     * @param status optimal, cut off or infeasible
     * @return a lower bound on the objective, which is infinite if there is no solution or no proof
     */
    double bound(LpSolver lp, LpStatus status);
}
