package org.cinch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.appender.AppenderLoggingException;
import org.apache.logging.log4j.status.StatusData;
import org.apache.logging.log4j.status.StatusListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/**
 * Takes the errors of Log4j itself, which it would print with stack traces, and again for every line that it loses.
 * The first error of the configuration is kept for a refusal, and the first after that becomes a warning.
 */
final class Log4jErrors implements StatusListener {
    private final PrintWriter err;
    private final StatusListener usual = StatusLogger.getLogger().getFallbackListener();
    private boolean configuring = true;
    private @Nullable String first;

    private Log4jErrors(PrintWriter err) {
        this.err = err;
    }

    static Log4jErrors listen(PrintWriter err) {
        Log4jErrors errors = new Log4jErrors(err);
        StatusLogger.getLogger().registerListener(errors);
        return errors;
    }

    /** The first error so far, if there was one. */
    synchronized @Nullable String first() {
        return first;
    }

    synchronized void endConfiguration() {
        configuring = false;
    }

    synchronized void report(String error) {
        if (first == null) {
            first = error;
            if (!configuring) {
                err.println("cinch: warning: the log is incomplete: " + error);
            }
        }
    }

    /** A configuration may ask for more with its attribute {@code status}, which is then printed as usual. */
    @Override
    public Level getStatusLevel() {
        return usual.getStatusLevel().isLessSpecificThan(Level.ERROR) ? usual.getStatusLevel() : Level.ERROR;
    }

    @Override
    public void log(StatusData status) {
        if (status.getLevel().isMoreSpecificThan(Level.ERROR)) {
            report(describe(status));
        } else {
            usual.log(status);
        }
    }

    void stopListening() {
        StatusLogger.getLogger().removeListener(this);
    }

    /** Log4j calls this when the listener is removed. */
    @Override
    public void close() {}

    private static String describe(StatusData status) {
        String message = status.getMessage().getFormattedMessage();
        Throwable cause = status.getThrowable();
        while (cause != null && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof SAXParseException syntax) {
            return "line " + syntax.getLineNumber() + ": " + syntax.getMessage();
        } else if (status.getThrowable() instanceof AppenderLoggingException && cause instanceof IOException) {
            return String.valueOf(cause.getMessage());
        }
        return cause == null || cause.getMessage() == null || message.contains(cause.getMessage())
                ? message
                : message + ": " + cause.getMessage();
    }
}
