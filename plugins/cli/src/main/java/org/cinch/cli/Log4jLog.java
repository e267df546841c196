package org.cinch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Filter;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationException;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.NullConfiguration;
import org.apache.logging.log4j.core.filter.LevelRangeFilter;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.jspecify.annotations.Nullable;

/** Starts Log4j for one command, from the options, a user's configuration or both, and logs to it. */
final class Log4jLog implements Log {
    private static final String CINCH = "org.cinch";
    private static final String COMMAND_LINE = CINCH + ".cli";
    private static final String PATTERN = "%d{ISO8601} %-5level %logger: %message%n";

    private final Log4jErrors errors;
    private final LoggerContext context;
    private final Logger logger;
    private final @Nullable Writer file;

    private Log4jLog(Log4jErrors errors, LoggerContext context, @Nullable Writer file) {
        this.errors = errors;
        this.context = context;
        this.file = file;
        logger = context.getLogger(COMMAND_LINE);
    }

    /**
     * Starts the log.
     *
     * @param configuration names the user's own, if there is one; the file and the level are then added to it
     * @param file is closed with the log
     */
    static Log start(@Nullable String configuration, @Nullable Writer file, @Nullable String level, PrintWriter err)
            throws UsageException {
        // After Ctrl-C the result is still to be logged, so Log4j's own hook must not stop it first.
        System.setProperty("log4j2.shutdownHookEnabled", "false");
        Log4jErrors errors = Log4jErrors.listen(err);
        boolean configured = configuration != null;
        String problem = null;
        if (configured) {
            problem = configure(errors);
        } else {
            configureEmpty();
        }
        errors.endConfiguration();
        if (problem != null) {
            release(errors, file);
            // Without Jackson, Log4j takes such a file for XML.
            String hint = String.valueOf(configuration).matches(".*\\.(jso?n|ya?ml)")
                    ? " (JSON and YAML need Jackson on the class path)"
                    : "";
            throw new UsageException("cannot use the Log4j configuration " + configuration + ": " + problem + hint);
        }
        Log4jLog log = new Log4jLog(errors, LoggerContext.getContext(false), file);
        if (file != null) {
            log.append(file, null);
        } else if (!configured) {
            // Standard error already has the warnings and errors, and all that the command line would log.
            Filter belowWarnings =
                    LevelRangeFilter.createFilter(Level.INFO, Level.ALL, Filter.Result.NEUTRAL, Filter.Result.DENY);
            log.append(err, belowWarnings);
            Configurator.setLevel(COMMAND_LINE, Level.OFF);
        }
        if (!configured) {
            Configurator.setRootLevel(Level.toLevel(level, Level.INFO));
        } else if (level != null) {
            Configurator.setLevel(CINCH, Level.valueOf(level));
        }
        return log;
    }

    /** Loads the user's configuration, and returns what is wrong with it, if anything is. */
    private static @Nullable String configure(Log4jErrors errors) {
        try {
            boolean found = !(LoggerContext.getContext(false).getConfiguration() instanceof DefaultConfiguration);
            return found ? errors.first() : "it was not found, or nothing on the class path reads its format";
        } catch (ConfigurationException | IllegalArgumentException invalid) {
            // Only the properties format throws; the others report to the status logger.
            return String.valueOf(invalid.getMessage());
        }
    }

    private static void configureEmpty() {
        Configuration empty = new NullConfiguration();
        // Log4j would ask the name service for this, which can take seconds.
        empty.getProperties().put("hostName", "");
        LoggerContext context = Configurator.initialize(empty);
        if (!context.getConfiguration().equals(empty)) {
            context.reconfigure(empty);
        }
        // Starting has given it a console appender.
        LoggerConfig root = empty.getRootLogger();
        root.getAppenders().keySet().forEach(root::removeAppender);
    }

    private void append(Writer target, @Nullable Filter filter) {
        Configuration configuration = context.getConfiguration();
        Appender appender = WriterAppender.createAppender(
                PatternLayout.newBuilder()
                        .setConfiguration(configuration)
                        .setPattern(PATTERN)
                        .build(),
                null,
                target,
                COMMAND_LINE,
                /* follow= */ false,
                /* ignore= */ true);
        appender.start();
        configuration.addAppender(appender);
        configuration.getLoggerConfig(CINCH).addAppender(appender, null, filter);
    }

    @Override
    public boolean isOn() {
        return true;
    }

    @Override
    public void info(String text) {
        logger.info(text);
    }

    @Override
    public void warn(String text) {
        logger.warn(text);
    }

    @Override
    public void error(String text, @Nullable Throwable cause) {
        logger.error(text, cause);
    }

    @Override
    public void close() {
        Configurator.shutdown(context);
        release(errors, file);
    }

    private static void release(Log4jErrors errors, @Nullable Writer file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            errors.report(String.valueOf(failure.getMessage()));
        }
        errors.stopListening();
    }
}
