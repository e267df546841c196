package org.cinch.search;

/** The shape of the search so far. */
public interface Tree {
    /** The node being processed. */
    Node current();

    /** The nodes processed since the last restart, the current one included. */
    long nodeCount();

    /** The nodes waiting. */
    int openCount();

    /** The least bound of any unfinished node. */
    double bound();

    /** How many nodes in a row have been a child or sibling of the one before. */
    int plungeDepth();

    /** The greatest depth reached. */
    int maxDepth();

    /** How many restarts came before this search. */
    int restarts();
}
