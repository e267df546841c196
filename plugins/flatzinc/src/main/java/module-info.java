/** The back end for MiniZinc. */
module org.cinch.flatzinc {
    requires transitive org.cinch.core;
    requires org.cinch.cp;
    requires org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.flatzinc;

    provides org.cinch.plugin.Plugin with
            org.cinch.flatzinc.registration.FlatZincPlugins;
}
