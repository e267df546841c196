/** The files of AMPL's solver protocol, which Pyomo and JuMP speak too. */
@SuppressWarnings("module")
module org.cinch.ampl {
    requires transitive org.cinch.core;
    requires org.cinch.interval;
    requires org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.ampl to
            org.cinch.cli;

    provides org.cinch.plugin.Plugin with
            org.cinch.ampl.registration.AmplPlugins;
}
