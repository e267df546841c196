package org.cinch.mip.objective;

import org.cinch.plugin.Registry;

/** Registers this package's propagators. */
public final class ObjectivePlugins {
    private ObjectivePlugins() {}

    public static void register(Registry registry) {
        registry.propagator(
                        "rootredcost",
                        "Tightens global bounds by the root's reduced costs as the incumbent improves.",
                        RootReducedCostPropagator::new)
                .priority(300);
        registry.propagator("redcost", "Tightens local bounds by the node's reduced costs.", ReducedCostPropagator::new)
                .priority(200);
        registry.propagator("objective", "Propagates the objective cutoff as a row.", ObjectivePropagator::of)
                .priority(100);
    }
}
