package org.cinch.cp.registration;

import org.cinch.cp.arithmetic.ArithmeticPlugins;
import org.cinch.cp.encoding.ValuePlugins;
import org.cinch.cp.reified.ReifiedPlugins;
import org.cinch.cp.scheduler.SchedulePlugins;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;

/** All plugins of this module. */
public final class CpPlugins implements Plugin {
    /** For the service loader. */
    public CpPlugins() {}

    @Override
    public void register(Registry registry) {
        ValuePlugins.register(registry);
        ReifiedPlugins.register(registry);
        ArithmeticPlugins.register(registry);
        SchedulePlugins.register(registry);
    }
}
