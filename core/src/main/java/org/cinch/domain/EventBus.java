package org.cinch.domain;

import org.cinch.effort.Meter;
import org.cinch.state.Event;
import org.cinch.state.EventKind;
import org.cinch.state.Events;
import org.cinch.state.Listener;
import org.jspecify.annotations.Nullable;

/** Keeps the subscriptions and delivers events to them at once, without allocating. */
public final class EventBus implements Events, Event {
    private static final int KINDS_PER_VARIABLE = EventKind.FIXED.ordinal() + 1;

    private final @Nullable Subscribers[] byVariable;
    private final @Nullable Subscribers[] byKind = new Subscribers[EventKind.values().length];
    private final Meter meter;
    private EventKind kind = EventKind.NODE_STARTED;
    private int variable;
    private double oldBound;
    private double newBound;
    private boolean delivering;

    EventBus(int variableCount, Meter meter) {
        this.byVariable = new Subscribers[KINDS_PER_VARIABLE * variableCount];
        this.meter = meter;
    }

    @Override
    public void subscribe(int subject, EventKind wanted, Listener listener, int payload) {
        subscribersAt(byVariable, slot(subject, wanted)).add(listener, payload);
    }

    @Override
    public void subscribe(EventKind wanted, Listener listener) {
        subscribersAt(byKind, wanted.ordinal()).add(listener, 0);
    }

    @Override
    public void unsubscribe(int subject, EventKind wanted, Listener listener) {
        requireIdle();
        subscribersAt(byVariable, slot(subject, wanted)).remove(listener);
    }

    /** Announces an event about the search. */
    public void publish(EventKind happened) {
        kind = happened;
        deliver(byKind[happened.ordinal()]);
    }

    void publish(EventKind happened, int subject, double from, double to) {
        kind = happened;
        variable = subject;
        oldBound = from;
        newBound = to;
        deliver(byVariable[KINDS_PER_VARIABLE * subject + happened.ordinal()]);
        deliver(byKind[happened.ordinal()]);
    }

    /** Listeners see a consistent state only because none of them changes it. */
    void requireIdle() {
        if (delivering) {
            throw new IllegalStateException("a listener may not change bounds or unsubscribe: wake the agenda instead");
        }
    }

    @Override
    public EventKind kind() {
        return kind;
    }

    @Override
    public int variable() {
        return variable;
    }

    @Override
    public double oldBound() {
        return oldBound;
    }

    @Override
    public double newBound() {
        return newBound;
    }

    private void deliver(@Nullable Subscribers subscribers) {
        if (subscribers != null) {
            delivering = true;
            meter.charge(4L * subscribers.deliver(this));
            delivering = false;
        }
    }

    private static int slot(int subject, EventKind wanted) {
        if (!wanted.isAboutVariable()) {
            throw new IllegalArgumentException(wanted + " is not an event about a variable");
        }
        return KINDS_PER_VARIABLE * subject + wanted.ordinal();
    }

    private static Subscribers subscribersAt(@Nullable Subscribers[] table, int slot) {
        Subscribers subscribers = table[slot];
        if (subscribers == null) {
            subscribers = new Subscribers();
            table[slot] = subscribers;
        }
        return subscribers;
    }
}
