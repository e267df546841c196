package org.cinch.search;

/** A subproblem in the tree. */
public interface Node {
    /** The position in the order of creation. */
    long number();

    /** The distance from the root. */
    int depth();

    /** No solution in the subproblem has a lower objective value than this. */
    double bound();

    /** A guess at the objective value of the subproblem's best solution. */
    double estimate();
}
