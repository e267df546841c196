package org.cinch.presolve;

import java.util.List;
import java.util.function.Consumer;
import org.cinch.parameter.Settings;
import org.cinch.search.Cliques;
import org.cinch.search.Effort;
import org.cinch.search.Search;
import org.cinch.search.Subsolver;

/** One presolver's access to one run of presolve. Each restart and sub-MIP has a run, and instances, of its own. */
public interface Presolving {
    /** All rows by index, the removed ones included. */
    List<MatrixRow> rows();

    /** All columns by index, the removed ones included. */
    List<MatrixColumn> columns();

    /** The number of entries in the matrix. */
    int nonzeros();

    /** The ways to change the problem. */
    Reductions reductions();

    /** Whether the problem was given as an LP, so that only reductions that keep duals are allowed. */
    boolean keepsDuals();

    /** Whether a reduction may drop optimal solutions as long as it leaves one. In debug mode it may not. */
    boolean mayDropOptima();

    /** The parameter values. */
    Settings settings();

    /** The work done, in all and by this plugin. */
    Effort effort();

    /** Solves other problems with the same plugins, and tells whether this one is a sub-MIP. */
    Subsolver subsolver();

    /** The cliques of the rows and implications, by column index. Those of a few recent changes may be missing. */
    Cliques findCliques();

    /**
     * Lends out a search, with handlers only, on a copy of the current problem with the same column indices. What is
     * found there stays true until a column is rescaled, merged or reformulated.
     */
    void withSearch(Consumer<Search> action);
}
