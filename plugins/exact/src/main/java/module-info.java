/** Exact solving of linear and mixed-integer programs, with certificates and their checker. */
module org.cinch.exact {
    requires transitive org.cinch.core;
    requires org.cinch.mip;
    requires org.cinch.rational;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.exact.verify;
    exports org.cinch.exact;
}
