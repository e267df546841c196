package org.cinch.benchmarks.solvers;

import org.cinch.model.Model;

/** A solver inside the process that uses it. */
interface EmbeddedSolver {
    /** Solves on one thread, with no gap. The answer's time leaves out the copying of the model where it can. */
    Answer solve(Model model, double limit, int seed);

    /** Prints text to standard output in which the solver's name is followed by its version. */
    void printVersion();
}
