/** Linear programming in rational arithmetic. */
@SuppressWarnings("module")
module org.cinch.rational {
    requires transitive org.cinch.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.cinch.rational to
            org.cinch.exact;

    provides org.cinch.plugin.Plugin with
            org.cinch.rational.RationalPlugin;
}
