package org.cinch.simplex;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** Offers {@link Simplex} as the LP solver. */
public final class SimplexPlugin implements Plugin {
    /** For the service loader. */
    public SimplexPlugin() {}

    @Override
    public void register(Registry registry) {
        registry.lpSolver("simplex", "The sparse dual and primal simplex method.", Simplex::new);
    }
}
