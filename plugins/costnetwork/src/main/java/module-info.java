/** Dual bounds by propagation, and the readers for weighted Max-SAT and weighted CSP. */
module org.cinch.costnetwork {
    requires transitive org.cinch.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.costnetwork;

    provides org.cinch.plugin.Plugin with
            org.cinch.costnetwork.registration.CostNetworkPlugins;
}
