/** The interior-point method for linear and convex quadratic programs. */
module org.cinch.barrier {
    requires transitive org.cinch.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    provides org.cinch.plugin.Plugin with
            org.cinch.barrier.registration.BarrierPlugins;
}
