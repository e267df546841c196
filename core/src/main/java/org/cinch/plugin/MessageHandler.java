package org.cinch.plugin;

import org.cinch.search.Messages;

/** Receives what the kernel and the plugins have to say. */
@FunctionalInterface
public interface MessageHandler {
    /** Whether anything would come of a message; if no handler says so, none is composed. */
    default boolean isListening() {
        return true;
    }

    /**
     * Handles a message.
     *
     * @param source the name of the plugin that sends it
     */
    void handle(Messages.Level level, String source, String text);
}
