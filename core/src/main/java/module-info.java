/** The modelling API, the plugin interfaces and the kernel behind them. */
module org.cinch.core {
    requires transitive org.jspecify;
    requires java.management;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.apache.logging.log4j;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.tukaani.xz;

    exports org.cinch;
    exports org.cinch.format;
    exports org.cinch.lp;
    exports org.cinch.model;
    exports org.cinch.numerics;
    exports org.cinch.parameter;
    exports org.cinch.plugin;
    exports org.cinch.presolve;
    exports org.cinch.problem;
    exports org.cinch.result;
    exports org.cinch.search;
    exports org.cinch.state;

    uses org.apache.logging.log4j.spi.Provider;
    uses org.cinch.plugin.Plugin;

    provides org.cinch.plugin.Plugin with
            org.cinch.message.Log4jMessages;
}
