package org.cinch.search;

/** Sets of {@link Literals} of which at most one is true, drawn from the rows and implications or added by plugins. */
public interface Cliques {
    /** Records a clique that holds in the whole tree. */
    void add(int... literals);

    /** The number of cliques. */
    int count();

    /** The number of literals in a clique. */
    int size(int clique);

    /** A literal of a clique. They are in ascending order. */
    int literal(int clique, int position);

    /** The number of cliques that contain a literal. */
    int countWith(int literal);

    /** One of the cliques that contain a literal, given a position below {@link #countWith}. */
    int cliqueWith(int literal, int position);

    /** Whether two different literals are known never to be true together. */
    boolean exclude(int first, int second);
}
