package org.cinch.mip.plugin;

import org.cinch.numerics.Row;

/**
 * A copy of the problem with its global bounds, which a {@link Neighbourhood} narrows. Variables are the problem's
 * columns. It is valid only during the call that it is passed to. Cinch implements it; you need not.
 */
public interface SubMip {
    /** The number of open integers: those that are neither fixed in the whole tree nor implied by the others. */
    int integerCount();

    /** An open integer, given its position below {@link #integerCount()}. They are in the order of the columns. */
    int integer(int position);

    /** With fewer open integers fixed, the sub-MIP is expected to be too hard, to judge by the earlier ones. */
    int fewestFixings();

    /** With more open integers fixed, the sub-MIP is expected to hold nothing new. */
    int mostFixings();

    /** The share of the open integers that is still free, or the share that ought to be if that is less. */
    double freeShare();

    /** Replaces a variable's bounds. Each is moved into its global bounds, if it lies outside them. */
    void setBounds(int variable, double lower, double upper);

    /** Proposes, once, to fix an integer at the whole number nearest to a value. Only {@link #fixBest} does so. */
    void propose(int variable, double value, double score);

    /** Carries out so many proposals, those of highest score, or all if there are fewer. */
    void fixBest(int count);

    /**
     * The solution to search around, if there is an incumbent: that, or another that is as good. A sub-MIP that has
     * asked for it may move it to a solution of the same value. The array is not yours to change.
     */
    double[] centre();

    /**
     * Has the sub-MIP minimise other costs, one for each variable, and end at its first solution. The true objective
     * becomes a row, which demands at most the given value and at least an improvement.
     */
    void replaceObjective(double[] costs, double highestObjective);

    /** Adds a row. */
    void addRow(Row row);

    /** Whether narrowing should end, because it has used up its work or the solve is stopping. */
    boolean isOutOfWork();

    /** The simplex iterations that the remaining work pays for, for a neighbourhood that probes. */
    long iterationLimit();
}
