package org.cinch.search;

/** Deterministic measures of effort. Work is counted in units of about one visit to a nonzero. */
public interface Effort {
    /** Whether a limit has been reached. Anything that may take long polls this and returns early. */
    boolean isStopped();

    /** Adds work that this plugin has done itself; the kernel counts the LP's, propagation's and sub-MIPs'. */
    void charge(long work);

    /** Adds the iterations of an LP of this plugin's own. */
    void countLpIterations(long iterations);

    /** The number of this search's thread, from 0. By it, a plugin can search differently on each thread. */
    default int thread() {
        return 0;
    }

    /** All work of this solve, over its restarts. */
    long work();

    /** The part of {@link #work()} spent in this plugin's finished calls. */
    long ownWork();

    /** How often this plugin has been called. */
    long ownCalls();

    /** How many improving solutions this plugin has found. */
    long ownSolutions();

    /** The part of {@link #work()} spent in all heuristics' finished calls. */
    long heuristicWork();

    /** All simplex iterations of this solve. */
    long lpIterations();
}
