package org.cinch.cp.registration;

import org.cinch.plugin.Registry;
import org.cinch.plugin.Plugin;

/** All plugins of this module. */
public final class CpPlugins implements Plugin {
    /** For the service loader. */
    public CpPlugins() {}

    @Override
    public void register(Registry registry) {}
}
