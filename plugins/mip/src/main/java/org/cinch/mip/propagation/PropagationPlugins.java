package org.cinch.mip.propagation;

import org.cinch.plugin.Registry;

/** Registers this package's propagators. They come last, so that they find only what the constraints miss. */
public final class PropagationPlugins {
    private PropagationPlugins() {}

    public static void register(Registry registry) {
        registry.propagator("implications", "Propagates cliques and implications.", ImplicationPropagator::new)
                .priority(-100);
        registry.propagator("cutrows", "Propagates the short cuts that have been in the LP.", CutPropagator::new)
                .priority(-200);
    }
}
