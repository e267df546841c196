package org.cinch.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Takes what a callback hands over during one call, from any thread. Whatever came later would be lost, so it is
 * refused.
 *
 * @param <T> what is handed over
 */
public final class CallbackCollector<T> implements Consumer<T> {
    private final List<T> received = new ArrayList<>();
    private boolean closed;

    private CallbackCollector() {}

    /** Calls a callback, and returns what it has handed over. */
    public static <T> List<T> collect(Consumer<Consumer<T>> callback) {
        CallbackCollector<T> inbox = new CallbackCollector<>();
        callback.accept(inbox);
        return inbox.close();
    }

    @Override
    public synchronized void accept(T item) {
        if (closed) {
            throw new IllegalStateException("a consumer was kept from an earlier call: use the one of this call");
        }
        received.add(Objects.requireNonNull(item, "null was handed to the consumer"));
    }

    private synchronized List<T> close() {
        closed = true;
        return received;
    }
}
