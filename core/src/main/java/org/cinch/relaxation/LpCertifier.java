package org.cinch.relaxation;

import java.util.List;

/** Stands between the LP solver and the search, and weakens each answer to what may be trusted of it. */
public interface LpCertifier {
    /** Takes the LP solver at its word. */
    LpCertifier TRUSTING = new LpCertifier() {};

    /** The value above which the LP solver may stop, once it believes that the optimum is there. */
    default double solverCutoff(double cutoff) {
        return cutoff;
    }

    /** Corrects the status, objective value and reduced costs of a solve with the problem's own costs. */
    default void certify(LazySolution solution, List<LpRow> rows, double cutoff) {}

    /** Corrects a probe's solve further. */
    default void certifyProbe(LazySolution solution) {}
}
