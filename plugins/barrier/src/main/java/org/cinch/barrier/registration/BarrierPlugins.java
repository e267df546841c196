package org.cinch.barrier.registration;

import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** Registers the plugins that rest on the interior-point method, and loads none of it. */
public final class BarrierPlugins implements Plugin {
    /** For the service loader. */
    public BarrierPlugins() {}

    @Override
    public void register(Registry registry) {}
}
