package org.cinch.state;

/** Something that has just happened. The object is reused, so it is valid only during the call that receives it. */
public interface Event {
    /** What happened. */
    EventKind kind();

    /** The variable, in an event about one. */
    int variable();

    /** The changed bound's previous value, in an event about a variable. */
    double oldBound();

    /** The changed bound's new value, in an event about a variable. */
    double newBound();
}
