package org.cinch.mip.benders;

import org.cinch.parameter.Parameter;
import org.cinch.plugin.Registry;

/** Registers this package's plugins. */
public final class BendersPlugins {
    static final Parameter<Integer> MOST_SUBPROBLEMS = Parameter.integer(
            "benders.subproblems",
            1000,
            1,
            Integer.MAX_VALUE,
            "The most subproblems, each with cuts of its own; more parts than this are grouped.");

    /** The switch that the registry makes for the handler, without which a master can't be solved. */
    static final Parameter<Boolean> HAS_HANDLER =
            Parameter.flag("benderscuts.enabled", true, "Benders cuts at integral points.");

    /** After all other handlers, whose checks are far cheaper. */
    private static final int LAST = -200_000_000;

    private BendersPlugins() {}

    public static void register(Registry registry) {
        registry.reformulator(
                        "benders",
                        "Decomposes a model that marks a Benders master.",
                        () -> new BendersReformulator(false))
                .priority(1000)
                .parameters(MOST_SUBPROBLEMS);
        registry.reformulator(
                        "autobenders",
                        "Chooses a Benders master, and decomposes the model.",
                        () -> new BendersReformulator(true))
                .priority(900)
                .includingLinear()
                .disabled();
        registry.handler("benderscuts", HAS_HANDLER.description(), RecourseHandler::new)
                .priority(LAST)
                .frequency(-1);
        registry.handler("bendersrounds", "Benders cuts at fractional points, before branching.", FractionalRounds::new)
                .priority(900)
                .frequency(-1);
    }
}
