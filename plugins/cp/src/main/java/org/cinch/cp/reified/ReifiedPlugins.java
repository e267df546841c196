package org.cinch.cp.reified;

import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Reified;
import org.cinch.plugin.Registry;

/** Registers this package's handler. */
public final class ReifiedPlugins {
    private ReifiedPlugins() {}

    public static void register(Registry registry) {
        registry.handler(
                        "reified",
                        "Linear conditions on integers that are tied to a literal, or may not hold.",
                        search -> new ReifiedHandler(search))
                .priority(-350)
                .onlyFor(Reified.class, NotEqual.class);
    }
}
