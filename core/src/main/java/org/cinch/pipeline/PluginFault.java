package org.cinch.pipeline;

import org.cinch.effort.Account;

/** Carries an exception, with the name of the plugin that threw it, out through any enclosing solves. */
public final class PluginFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PluginFault(Account culprit, RuntimeException cause) {
        super(culprit.kind() + " '" + culprit.name() + "' failed: " + describe(cause), cause);
    }

    private static String describe(RuntimeException cause) {
        return cause.getMessage() == null ? cause.toString() : cause.getMessage();
    }
}
