package org.cinch.parameter;

import java.util.Map;

/** A preset: other defaults for some parameters. A parameter that is set itself keeps its value under any emphasis. */
public enum Emphasis {
    /** The usual defaults. */
    BALANCED,
    /** Good solutions early, at the expense of the bound. */
    FEASIBILITY,
    /** More cuts and fewer heuristics, for when the proof is the hard part. */
    OPTIMALITY,
    /** Little effort at the root, for models that a few nodes solve. */
    EASY,
    /** Propagation and learning, with the LP only as a last resort. */
    PROPAGATION,
    /** None of the steps that derive new rows, and can so magnify rounding errors. */
    NUMERICS;

    /** The defaults that it changes, by the parameters' names. */
    public Map<String, String> defaults() {
        return switch (this) {
            case BALANCED -> Map.of();
            case FEASIBILITY -> Map.of("heuristics.effort", "5", "cuts.rootRounds", "10", "cuts.nodeRounds", "0");
            case OPTIMALITY -> Map.of("heuristics.effort", "0.3", "cuts.rootRounds", "300", "cuts.nodeRounds", "3");
            case EASY ->
                Map.of(
                        "heuristics.effort",
                        "0.3",
                        "cuts.rootRounds",
                        "5",
                        "restarts.limit",
                        "0",
                        "search.plainNodes",
                        "300");
            case PROPAGATION -> Map.of("lp.frequency", "-1", "cuts.enabled", "false");
            case NUMERICS -> Map.of("presolve.enabled", "false", "cuts.enabled", "false", "conflict.enabled", "false");
        };
    }
}
