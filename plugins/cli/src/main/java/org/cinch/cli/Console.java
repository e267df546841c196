package org.cinch.cli;

import org.cinch.plugin.MessageHandler;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.search.Messages;

/** Shows the plugins' warnings. Their other messages would only repeat the table of progress. */
record Console(Streams streams) implements Plugin, MessageHandler {
    @Override
    public void register(Registry registry) {
        registry.messageHandler("console", "Prints warnings to standard error.", () -> this);
    }

    @Override
    public void handle(Messages.Level level, String source, String text) {
        if (level == Messages.Level.WARNING) {
            streams.err().println("cinch: warning from " + source + ": " + text);
        }
    }
}
