package org.cinch.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The process around the command line: its streams, its signals and its exit. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        // No option has one of these types, and looking their converters up by reflection slows every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Streams streams = new Streams(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        // What a plugin prints must not end up in the JSON.
        System.setOut(System.err);

        Shutdown shutdown = Shutdown.install();
        ExitStatus status = ExitStatus.FAULT;
        try {
            status = new Dispatcher(streams, shutdown::deferSignals).run(arguments);
        } finally {
            shutdown.finished(status);
        }
        System.exit(status.code());
    }
}
