package org.cinch.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cinch.fault.Fault;
import org.cinch.parameter.Settings;
import org.cinch.plugin.MessageHandler;
import org.cinch.registry.Catalog;
import org.cinch.registry.Definition;
import org.cinch.result.Progress;
import org.cinch.search.Messages;

/** The message handlers of one solve that are listening. */
public final class Broadcast implements Consumer<Progress> {
    private final List<MessageHandler> handlers = new ArrayList<>();

    private Broadcast() {}

    public static Broadcast silent() {
        return new Broadcast();
    }

    public static Broadcast of(Catalog catalog, Settings settings) {
        Broadcast broadcast = new Broadcast();
        for (Definition<Supplier<MessageHandler>> definition : catalog.messageHandlers.enabled(settings)) {
            String culprit = "message handler '" + definition.name() + "'";
            try {
                MessageHandler handler = definition.factory().get();
                if (handler.isListening()) {
                    broadcast.handlers.add(blamed(culprit, handler));
                }
            } catch (RuntimeException thrown) {
                throw Fault.of(culprit, thrown);
            }
        }
        return broadcast;
    }

    private static MessageHandler blamed(String culprit, MessageHandler handler) {
        return (level, source, text) -> {
            try {
                handler.handle(level, source, text);
            } catch (RuntimeException thrown) {
                throw Fault.of(culprit, thrown);
            }
        };
    }

    /** A broadcast whose messages are not sent at once, but queued as the actions that send them here. */
    public Broadcast deferred(Consumer<Runnable> queue) {
        Broadcast deferred = new Broadcast();
        if (hasListeners()) {
            deferred.handlers.add((level, source, text) -> queue.accept(() -> send(level, source, () -> text)));
        }
        return deferred;
    }

    /** The way to send messages under a name. */
    public Messages from(String source) {
        return (level, text) -> send(level, source, text);
    }

    public boolean hasListeners() {
        return !handlers.isEmpty();
    }

    public void send(Messages.Level level, String source, Supplier<String> text) {
        if (hasListeners()) {
            String composed = text.get();
            handlers.forEach(handler -> handler.handle(level, source, composed));
        }
    }

    /** Turns the rarer milestones into messages. */
    @Override
    public void accept(Progress at) {
        switch (at.milestone()) {
            case PRESOLVED ->
                send(
                        Messages.Level.INFO,
                        "presolve",
                        () -> at.columns() + " columns and " + at.rows() + " rows are left");
            case INCUMBENT ->
                send(Messages.Level.INFO, at.source(), () -> "found a solution of value " + at.objective());
            case RESTART -> send(Messages.Level.INFO, "tree", () -> "restarting after " + at.nodes() + " nodes");
            case ROOT_LP ->
                send(
                        Messages.Level.DEBUG,
                        "tree",
                        () -> "the root's bound is " + at.bound() + " with " + at.cuts() + " cuts");
            case NODE, TASK -> {}
        }
    }
}
