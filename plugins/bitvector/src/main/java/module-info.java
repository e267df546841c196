/** Word-level property checking of circuits, and the SMT-LIB logic QF_BV. */
module org.cinch.bitvector {
    requires transitive org.cinch.core;
    requires org.cinch.mip;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.bitvector;
    exports org.cinch.bitvector.term;

    provides org.cinch.plugin.Plugin with
            org.cinch.bitvector.registration.BitVectorPlugins;
}
