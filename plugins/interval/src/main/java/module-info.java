/** Nonlinear constraints by interval methods. */
module org.cinch.interval {
    requires transitive org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.interval.expression;

    // A checkpoint's digest of the model looks into the constraints.
    opens org.cinch.interval.arithmetic to
            org.cinch.core;
    opens org.cinch.interval.graph to
            org.cinch.core;

    provides org.cinch.plugin.Plugin with
            org.cinch.interval.IntervalPlugins;
}
