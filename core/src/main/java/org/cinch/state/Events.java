package org.cinch.state;

/** Subscriptions to events. They last until they are cancelled; backtracking leaves them alone. */
public interface Events {
    /** Subscribes to one kind of event about one variable. */
    void subscribe(int variable, EventKind kind, Listener listener, int payload);

    /** Subscribes to one kind of event about the search, or about every variable. */
    void subscribe(EventKind kind, Listener listener);

    /** Cancels a listener's subscriptions to one kind of event about one variable. Not for use within a listener. */
    void unsubscribe(int variable, EventKind kind, Listener listener);
}
