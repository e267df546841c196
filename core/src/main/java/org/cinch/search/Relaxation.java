package org.cinch.search;

import java.util.Optional;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;

/**
 * The LP relaxation at the current node. Its columns are the problem's, with the domain's bounds. Its rows are the
 * problem's, in order, then those that handlers add while loading, then cuts.
 */
public interface Relaxation {
    /** Whether there is a relaxation at all: it takes an LP solver, and a search that is not rigorous. */
    boolean isAvailable();

    /** An empty LP for the plugin's own use, if there is an LP solver. See {@link Effort#countLpIterations}. */
    Optional<LpSolver> newSolver();

    /**
     * Adds a row that holds in the whole tree and stays for good.
     *
     * @throws IllegalStateException once loading is over; from then on rows are added as cuts
     */
    void add(Row row);

    /** The number of rows. */
    int rowCount();

    /** A row. */
    Row row(int index);

    /** Whether a row holds only in the current subtree. */
    boolean isLocal(int index);

    /** The current node's latest solution, which probing leaves alone. */
    LpSolution solution();

    /** A variable's value in the root's last optimal solution, or NaN if there has been none. */
    double rootValue(int variable);

    /** The work of all LP solves at nodes, which leaves out probing. */
    long nodeWork();

    /** The iterations of all LP solves at nodes, which leaves out probing. */
    long nodeIterations();

    /** During separation: where a variable stands in the optimal basis. */
    BasisStatus columnStatus(int variable);

    /** During separation: where a row stands in the optimal basis. */
    BasisStatus rowStatus(int index);

    /** During separation: see {@link LpSolver#basicVariable}. */
    int basicVariable(int position);

    /** During separation: see {@link LpSolver#tableauMultipliers}. */
    void tableauMultipliers(int position, SparseVector multipliers);
}
