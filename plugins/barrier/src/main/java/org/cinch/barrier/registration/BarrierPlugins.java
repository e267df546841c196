package org.cinch.barrier.registration;

import org.cinch.barrier.quadratic.QuadraticPlugins;
import org.cinch.barrier.start.BarrierStarter;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** Registers the plugins that rest on the interior-point method, and loads none of it. */
public final class BarrierPlugins implements Plugin {
    /** For the service loader. */
    public BarrierPlugins() {}

    @Override
    public void register(Registry registry) {
        registry.lpStarter(
                        "barrier",
                        "Solves large LPs by the interior-point method, with crossover.",
                        BarrierStarter::new)
                .parameters(BarrierStarter.ALGORITHM, BarrierStarter.LEAST_WORK);
        QuadraticPlugins.register(registry);
    }
}
