package org.cinch.cli;

import java.io.PrintWriter;
import org.cinch.cli.report.LineWriter;
import org.cinch.format.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Standard output, standard error and the log. */
record Streams(PrintWriter out, PrintWriter err, Log log) {
    Streams(PrintWriter out, PrintWriter err) {
        this(out, err, Log.NONE);
    }

    /** Tells the user, and the log, of something that does not end the command. */
    void warn(String text) {
        err.println(text);
        log.warn(text);
    }

    void warn(Diagnostic warning) {
        warn(new Diagnostic(warning.file(), warning.line(), "warning: " + warning.cause()).toString());
    }

    /** Tells the user, and the log, why the command has failed. Only a fault has a cause. */
    void error(String text, @Nullable Throwable cause) {
        err.println(text);
        if (cause != null) {
            cause.printStackTrace(err);
        }
        log.error(text, cause);
    }

    /** A writer whose lines go to the log as well. */
    PrintWriter logged(PrintWriter writer) {
        if (!log.isOn()) {
            return writer;
        }
        return new PrintWriter(new LineWriter(line -> {
            writer.println(line);
            writer.flush();
            if (!line.isBlank()) {
                log.info(line);
            }
        }));
    }
}
