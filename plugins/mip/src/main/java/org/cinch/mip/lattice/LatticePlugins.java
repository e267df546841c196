package org.cinch.mip.lattice;

import org.cinch.plugin.Registry;

/** Registers this package's presolver. */
public final class LatticePlugins {
    private LatticePlugins() {}

    /** It comes after the presolvers that find bounds, and before those that combine rows or probe. */
    public static void register(Registry registry) {
        registry.presolver(
                        "lattice",
                        "Refutes equations over integers, or rewrites them in a reduced basis of their solutions.",
                        LatticePresolver::new)
                .priority(85);
    }
}
