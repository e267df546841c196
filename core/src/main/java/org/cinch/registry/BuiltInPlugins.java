package org.cinch.registry;

import java.util.List;
import org.cinch.plugin.Plugin;

/** The plugins of Cinch's own modules, any of which may be absent. */
public final class BuiltInPlugins {
    /** Their classes, by which they are found in a fat jar that has lost their service files. */
    public static final List<String> CLASSES = List.of(
            "org.cinch.mip.MipPlugins",
            "org.cinch.message.Log4jMessages",
            "org.cinch.simplex.SimplexPlugin",
            "org.cinch.barrier.registration.BarrierPlugins",
            "org.cinch.rational.RationalPlugin",
            "org.cinch.costnetwork.registration.CostNetworkPlugins",
            "org.cinch.bitvector.registration.BitVectorPlugins",
            "org.cinch.interval.IntervalPlugins",
            "org.cinch.flatzinc.registration.FlatZincPlugins",
            "org.cinch.ampl.registration.AmplPlugins",
            "org.cinch.cp.registration.CpPlugins");

    private BuiltInPlugins() {}

    public static boolean contains(Plugin plugin) {
        return CLASSES.contains(plugin.getClass().getName());
    }
}
