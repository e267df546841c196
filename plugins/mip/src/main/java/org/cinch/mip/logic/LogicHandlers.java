package org.cinch.mip.logic;

import org.cinch.mip.constraint.And;
import org.cinch.mip.constraint.Or;
import org.cinch.plugin.Registry;

/** Registers this package's handlers. */
public final class LogicHandlers {
    private LogicHandlers() {}

    public static void register(Registry registry) {
        registry.handler(
                        "and",
                        "A binary that is the conjunction of others.",
                        search -> new GateHandler<>(search, And.class, true))
                .priority(-1100)
                .frequency(-1);
        registry.handler(
                        "or",
                        "A binary that is the disjunction of others.",
                        search -> new GateHandler<>(search, Or.class, false))
                .priority(-1200)
                .frequency(-1);
        registry.handler("xor", "The parity of some binaries.", XorHandler::new).priority(-1300);
    }
}
