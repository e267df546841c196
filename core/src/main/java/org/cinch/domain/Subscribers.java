package org.cinch.domain;

import java.util.Arrays;
import org.cinch.fault.Fault;
import org.cinch.state.Event;
import org.cinch.state.Listener;

/** The subscriptions to one event. */
final class Subscribers {
    // Arrays, since each variable and event has one of these: lists would add two objects to each, and to each visit.
    private Listener[] listeners = new Listener[2];
    private int[] payloads = new int[2];
    private int size;

    void add(Listener listener, int payload) {
        if (size == payloads.length) {
            listeners = Arrays.copyOf(listeners, 2 * size);
            payloads = Arrays.copyOf(payloads, 2 * size);
        }
        listeners[size] = listener;
        payloads[size++] = payload;
    }

    void remove(Listener listener) {
        for (int position = size - 1; position >= 0; position--) {
            if (listeners[position].equals(listener)) {
                removeAt(position);
            }
        }
    }

    /** Goes backwards, so that a listener may cancel itself or subscribe others. Returns the number called. */
    int deliver(Event event) {
        int called = size;
        for (int position = size - 1; position >= 0; position--) {
            try {
                if (!listeners[position].onEvent(event, payloads[position])) {
                    removeAt(position);
                }
            } catch (RuntimeException thrown) {
                throw Fault.ofPart("a listener", listeners[position], thrown);
            }
        }
        return called;
    }

    private void removeAt(int position) {
        size--;
        listeners[position] = listeners[size];
        payloads[position] = payloads[size];
    }
}
