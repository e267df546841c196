/** The plugins that make the kernel a MIP solver. */
module org.cinch.mip {
    requires transitive org.cinch.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.mip.constraint;
    exports org.cinch.mip.decision;
    exports org.cinch.mip.fixedpoint;
    exports org.cinch.mip.generic;
    exports org.cinch.mip.plugin;
    exports org.cinch.mip.tightening;

    uses org.cinch.mip.constraint.Quadratics;
    uses org.cinch.mip.tightening.Engine;

    provides org.cinch.mip.constraint.Quadratics with
            org.cinch.mip.draft.StandardQuadratics;
    provides org.cinch.plugin.Plugin with
            org.cinch.mip.MipPlugins;
}
