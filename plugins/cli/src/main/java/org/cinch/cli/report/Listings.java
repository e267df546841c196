package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cinch.Solver;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.PluginDescription;

/** A solver's parameters and plugins, for the terminal. */
public final class Listings {
    private Listings() {}

    /**
     * Prints the parameters whose names contain a text.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static void printParameters(PrintWriter out, Solver solver, String text) {
        List<Parameter<?>> matches = solver.parameters().stream()
                .filter(parameter -> lowerCase(parameter.name()).contains(lowerCase(text)))
                .toList();
        // The look-up fails for a text that no name contains, and suggests the nearest.
        for (Parameter<?> parameter : matches.isEmpty() ? List.of(solver.parameter(text)) : matches) {
            out.println(parameter.name() + " = " + text(solver.get(parameter)));
            out.println("    " + parameter.description());
            out.println("    " + parameter.allowedValues() + "; default " + text(parameter.defaultValue()));
        }
    }

    /** Prints a line for each plugin. */
    public static void printPlugins(PrintWriter out, Solver solver) {
        List<PluginDescription> plugins = byKind(solver);
        int nameWidth = plugins.stream()
                .mapToInt(plugin -> plugin.name().length())
                .max()
                .orElse(0);
        List<TableColumn<PluginDescription>> columns = List.of(
                TableColumn.left("kind", 10, PluginDescription::kind),
                TableColumn.left("plugin", nameWidth, PluginDescription::name),
                TableColumn.right("priority", 9, PluginDescription::priority),
                TableColumn.left("state", 5, plugin -> plugin.enabled() ? "on" : "off"),
                TableColumn.left("description", 0, PluginDescription::description));
        out.println(TableColumn.titles(columns));
        plugins.forEach(plugin -> out.println(TableColumn.line(columns, plugin)));
    }

    /** Within a kind, in the order in which they run. */
    static List<PluginDescription> byKind(Solver solver) {
        return solver.plugins().stream()
                .sorted(Comparator.comparing(PluginDescription::kind)
                        .thenComparing(PluginDescription::priority, Comparator.reverseOrder())
                        .thenComparing(PluginDescription::name))
                .toList();
    }

    /** A parameter's value as one would type it. */
    static String text(Object value) {
        return value instanceof Enum<?> constant ? lowerCase(constant.name()) : value.toString();
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
