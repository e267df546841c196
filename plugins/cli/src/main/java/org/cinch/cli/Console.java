package org.cinch.cli;

import org.cinch.Solver;
import org.cinch.plugin.MessageHandler;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.search.Messages;

/** Shows the plugins' warnings. Their other messages would only repeat the table of progress. */
record Console(Streams streams) implements Plugin, MessageHandler {
    /** The solver with its messages going here and, if there is one, to the log. Without one, Log4j stays unloaded. */
    static Solver connect(Solver solver, Streams streams) {
        return solver.plugin(new Console(streams))
                .set("log4j.enabled", String.valueOf(streams.log().isOn()));
    }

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
