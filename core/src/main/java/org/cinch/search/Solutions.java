package org.cinch.search;

/** The best solutions found, by the problem's columns. */
public interface Solutions {
    /**
     * Offers a point. Its integers are rounded, and it is checked against the handlers and the original model.
     *
     * @return whether it is feasible and better than every solution before it
     */
    boolean submit(double[] values);

    /** The number of solutions kept. */
    int count();

    /**
     * A kept solution, the best at rank 0. The array is the kernel's own: copy it to change it. One that was found
     * before a restart may lie outside the new problem, which need only contain better ones.
     */
    double[] values(int rank);

    /** The objective value to beat; infinite while there is none. */
    double bestObjective();

    /** No point with an objective value above this is of interest. It is below {@link #bestObjective()}. */
    double cutoff();

    /** How often the best solution has been improved on. */
    long improvements();
}
