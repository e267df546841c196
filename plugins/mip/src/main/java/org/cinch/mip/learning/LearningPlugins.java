package org.cinch.mip.learning;

import org.cinch.parameter.Parameter;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;

/** Registers the learning search. */
public final class LearningPlugins {
    static final Parameter<Mode> MODE = Parameter.choice(
            "learningdive.mode", Mode.AUTO, "When the learning search leads; auto: where the LP is absent or useless.");

    static final Parameter<Long> CONFLICTS_PER_NODE =
            Parameter.count("learningdive.conflicts", 100_000, "The conflicts of the dives from one node.");

    private LearningPlugins() {}

    /** When the learning search leads. */
    enum Mode {
        AUTO,
        ALWAYS,
        NEVER
    }

    public static void register(Registry registry) {
        registry.conflictHandler(
                        "learningdive",
                        "Dives by conflict activity, with saved values and restarts.",
                        LearningDive::new)
                .priority(-100)
                .parameters(MODE, CONFLICTS_PER_NODE);
        registry.heuristic("learningsearch", "Searches by propagation and conflicts alone.", LearningSearch::new)
                .priority(980)
                .timing(Timing.BEFORE_LP);
    }
}
