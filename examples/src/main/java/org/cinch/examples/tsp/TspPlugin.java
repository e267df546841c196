package org.cinch.examples.tsp;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.plugin.Timing;

/** Registers the three parts. {@code META-INF/services} names this class, which is how a solver finds it. */
public final class TspPlugin implements Plugin {
    @Override
    public void register(Registry registry) {
        registry.reader("tsplib", "Reads symmetric TSPLIB files.", TsplibReader::new);
        // Below the integrality handler's priority of 0, a handler is shown only integral solutions to enforce.
        registry.handler("subtour", "The chosen edges connect all cities twice over.", NoSubtourHandler::new)
                .priority(-1);
        registry.heuristic("tour", "Builds a tour from the LP's favourite edges, and improves it.", TourHeuristic::new)
                .timing(Timing.BETWEEN_CUT_ROUNDS, Timing.AFTER_LP);
    }
}
