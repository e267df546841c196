package org.cinch.plugin;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.cinch.model.Model;
import org.cinch.result.Result;

/** A command of the interactive shell, called by the name under which it is registered. */
@FunctionalInterface
public interface ShellCommand {
    /**
     * Runs the command.
     *
     * @param arguments the words after its name
     * @throws IllegalArgumentException to refuse; the user sees the message alone
     */
    void run(List<String> arguments, Context shell);

    /** What the shell holds. */
    interface Context {
        /** The model that was read last. A command may edit it, and the next solve sees the changes. */
        Optional<Model> model();

        /** The outcome of that model's latest solve. */
        Optional<Result> result();

        /** Where to print. */
        PrintWriter out();
    }
}
