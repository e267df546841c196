/** Cinch as a solver for ojAlgo's models. */
module org.cinch.ojalgo {
    requires transitive ojalgo;
    requires transitive org.cinch.core;
    requires org.cinch.mip;

    exports org.cinch.ojalgo;
}
