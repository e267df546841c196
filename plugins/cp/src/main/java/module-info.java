/** Global constraints that explain their deductions. */
module org.cinch.cp {
    requires transitive org.cinch.core;
    requires transitive org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.cp.constraint;
    exports org.cinch.cp.schedule;

    provides org.cinch.plugin.Plugin with
            org.cinch.cp.registration.CpPlugins;
}
