package org.cinch.examples.harbour;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;

/** Registers the tutorial's three parts. */
public final class HarbourPlugin implements Plugin {
    @Override
    public void register(Registry registry) {
        registry.handler("oneatatime", "A berth serves one ship at a time.", OneAtATimeHandler::new)
                .priority(-1);
        registry.heuristic("berthing", "Gives ships the berths that the LP favours.", BerthingHeuristic::new)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP)
                .priority(1000);
        registry.reader("harbour", "Reads a list of ships.", ShipReader::new);
    }
}
