package org.cinch.mip.learning;

/** A source of runs for the learning search. All of them share its nogoods, activities and incumbent. */
interface Strategy {
    /** Its claim on the work, relative to those of the others; zero while it does not apply. */
    double weight();

    /** Plans a run, with the domain at the node. */
    Run next();

    /** Hears how its run has gone. */
    default void ended(Run.Report report) {}
}
