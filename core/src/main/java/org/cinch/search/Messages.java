package org.cinch.search;

import java.util.function.Supplier;

/** The way for a plugin to say something. It reaches every message handler; sub-MIPs are silent. */
@FunctionalInterface
public interface Messages {
    /** Sends a message, which is composed only if somebody listens. */
    void send(Level level, Supplier<String> text);

    /** How much a message matters. */
    enum Level {
        /** Something that the user should look into. */
        WARNING,
        /** A step of the solve. */
        INFO,
        /** Detail for a plugin's author. */
        DEBUG
    }
}
