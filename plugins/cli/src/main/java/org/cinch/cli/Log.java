package org.cinch.cli;

import org.jspecify.annotations.Nullable;

/** The record of one command. It stands between the commands and Log4j, which is loaded only if it is wanted. */
interface Log {
    /** Keeps nothing. */
    Log NONE = new Log() {};

    default boolean isOn() {
        return false;
    }

    default void info(String text) {}

    default void warn(String text) {}

    default void error(String text, @Nullable Throwable cause) {}

    /** Writes out what is buffered, and releases the files. */
    default void close() {}
}
