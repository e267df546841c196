package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.PluginDescription;

/** The manual's page on plugins, in Markdown. */
public final class PluginManual {
    private static final String INTRODUCTION = """
            Each plugin has the parameters `NAME.enabled` and `NAME.priority`; higher priorities come first. Where there
            is a `NAME.frequency`, the plugin runs at every n-th depth, with 0 for once and -1 for never. A model may
            switch on the plugins that it needs. `--statistics` shows each one's calls, time and effect.""";

    private PluginManual() {}

    /** Prints a table for each kind of a solver's plugins. */
    public static void print(PrintWriter out, Solver solver) {
        Markdown.printTitle(out, "Plugins");
        out.println(INTRODUCTION);
        String kind = "";
        for (PluginDescription plugin : Listings.byKind(solver)) {
            if (!plugin.kind().equals(kind)) {
                kind = plugin.kind();
                out.println("\n## Kind: " + kind + "\n");
                Markdown.printTableHead(out, "name", "enabled", "priority", "frequency", "what it does");
            }
            Markdown.printRow(
                    out,
                    Markdown.code(plugin.name()),
                    defaultOf(plugin, "enabled"),
                    defaultOf(plugin, "priority"),
                    defaultOf(plugin, "frequency"),
                    plugin.description());
        }
    }

    /** Prints the defaults of the parameters that every plugin has, in one table. */
    static void printDefaults(PrintWriter out, Solver solver) {
        out.println(INTRODUCTION + "\n");
        Markdown.printTableHead(out, "kind", "name", "enabled", "priority", "frequency");
        for (PluginDescription plugin : Listings.byKind(solver)) {
            Markdown.printRow(
                    out,
                    plugin.kind(),
                    Markdown.code(plugin.name()),
                    defaultOf(plugin, "enabled"),
                    defaultOf(plugin, "priority"),
                    defaultOf(plugin, "frequency"));
        }
    }

    /** Whether this page has a column for a parameter of a plugin. */
    static boolean shows(PluginDescription plugin, Parameter<?> parameter) {
        return Stream.of("enabled", "priority", "frequency").anyMatch(key -> isNamed(plugin, parameter, key));
    }

    private static String defaultOf(PluginDescription plugin, String key) {
        return plugin.parameters().stream()
                .filter(parameter -> isNamed(plugin, parameter, key))
                .map(parameter -> Listings.text(parameter.defaultValue()))
                .findFirst()
                .orElse("");
    }

    private static boolean isNamed(PluginDescription plugin, Parameter<?> parameter, String key) {
        return parameter.name().equals(plugin.name() + "." + key);
    }
}
