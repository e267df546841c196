package org.cinch.message;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.spi.Provider;
import org.cinch.plugin.MessageHandler;
import org.cinch.plugin.Plugin;
import org.cinch.plugin.Registry;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Logs each message to {@code org.cinch.SOURCE}. With no Log4j backend it leaves the API alone, which would complain.
 */
public final class Log4jMessages implements Plugin, MessageHandler {
    private static final String ROOT_LOGGER = "org.cinch";

    /** Looking for a backend takes as long as a small solve. */
    private volatile @Nullable Boolean hasBackend;

    /** Looking a logger up walks the stack. */
    private final Map<String, Logger> loggers = new ConcurrentHashMap<>();

    /** For the service loader. */
    public Log4jMessages() {}

    @Override
    public void register(Registry registry) {
        registry.messageHandler("log4j", "Logs messages through the Log4j API, if it has a backend.", () -> this);
    }

    @Override
    public boolean isListening() {
        Boolean found = hasBackend;
        if (found == null) {
            found = ServiceLoader.load(Provider.class, Provider.class.getClassLoader())
                    .iterator()
                    .hasNext();
            hasBackend = found;
        }
        return found;
    }

    @Override
    public void handle(Messages.Level level, String source, String text) {
        Level logged = switch (level) {
            case WARNING -> Level.WARN;
            case INFO -> Level.INFO;
            case DEBUG -> Level.DEBUG;
        };
        loggers.computeIfAbsent(source, name -> LogManager.getLogger(ROOT_LOGGER + "." + name))
                .log(logged, "{}", text);
    }
}
