package org.cinch.benchmarks.solvers;

import java.util.Locale;
import java.util.Map;

/** The solvers that can take part. */
enum SolverKind {
    CINCH,
    SCIP,
    HIGHS,
    CBC,
    OJALGO;

    EmbeddedSolver open(Map<String, String> settings) {
        return switch (this) {
            case CINCH -> new EmbeddedCinch(settings);
            case SCIP, HIGHS, CBC -> new EmbeddedOrTools(this);
            case OJALGO -> new EmbeddedOjAlgo();
        };
    }

    boolean isJava() {
        return this == CINCH || this == OJALGO;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
