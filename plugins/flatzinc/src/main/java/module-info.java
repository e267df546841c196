/** The back end for MiniZinc. */
@SuppressWarnings("module")
module org.cinch.flatzinc {
    requires transitive org.cinch.core;
    requires org.cinch.cp;
    requires org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.flatzinc to
            org.cinch.cli;

    provides org.cinch.plugin.Plugin with
            org.cinch.flatzinc.registration.FlatZincPlugins;
}
