package org.cinch.engine;

import java.util.List;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.postsolve.Presolved;
import org.cinch.postsolve.SameColumns;
import org.cinch.problem.Problem;

/**
 * What a search begins with.
 *
 * @param presolved the problem, and the way back to the one that the solve was given
 * @param history what earlier searches have learned about branching
 * @param cuts the cuts that were in the LP before a restart
 * @param bound the bound that is already proved
 * @param restarts how many restarts came before
 * @param mayRestart whether another is allowed
 */
public record Start(
        Presolved presolved, BranchingHistory history, List<Row> cuts, double bound, int restarts, boolean mayRestart) {
    /** The start of a search of a problem as it is, of which nothing is known. */
    public static Start of(Problem problem) {
        BranchingHistory history = new BranchingHistory(problem.columnCount());
        return new Start(new SameColumns(problem), history, List.of(), Double.NEGATIVE_INFINITY, 0, false);
    }
}
