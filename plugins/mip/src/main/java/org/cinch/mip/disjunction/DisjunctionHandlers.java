package org.cinch.mip.disjunction;

import org.cinch.plugin.Registry;

/** Registers this package's handlers. */
public final class DisjunctionHandlers {
    private DisjunctionHandlers() {}

    public static void register(Registry registry) {
        registry.handler("indicator", "A row that a binary switches on.", IndicatorHandler::new)
                .priority(-2000);
        registry.handler("sos1", "Sets of type 1 that overlap or are pairs, as one conflict graph.", Sos1Handler::new)
                .priority(-2050)
                .frequency(0);
        registry.handler("sos", "Special ordered sets of type 1 and 2.", SosHandler::new)
                .priority(-2100)
                .frequency(-1);
        registry.handler("semicontinuous", "A variable that is zero or in an interval.", SemiContinuousHandler::new)
                .priority(-2200)
                .frequency(-1);
    }
}
