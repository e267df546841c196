package org.cinch.search;

/** A search that is loaded but never run, for experiments with bounds and propagation. */
public interface Workbench extends AutoCloseable {
    /** The search, at its root. Its columns are the model's variables, and nothing has been propagated yet. */
    Search search();

    /** Tells the handlers that the search has ended, so that they release what they hold. */
    @Override
    void close();
}
