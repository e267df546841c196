package org.cinch.cli.report;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cinch.Solver;
import org.cinch.parameter.Emphasis;
import org.cinch.parameter.Parameter;
import org.cinch.parameter.Parameters;

/** The manual's page on parameters, in Markdown. */
public final class ParameterManual {
    private static final String INTRODUCTION = """
            Set a parameter with `--set NAME=VALUE`, with `set NAME VALUE` in the shell, or with `Solver.set`.
            Those that every plugin has are listed with the [plugins](plugins.md).
            """;
    private static final String PRESETS = """
            `--emphasis NAME`, the parameter `emphasis` and `Solver.emphasis` change the defaults below. A parameter
            that is set itself keeps its value.
            """;

    private ParameterManual() {}

    /** Prints the page for a solver's plugins. */
    public static void print(PrintWriter out, Solver solver) {
        Markdown.printTitle(out, "Parameters");
        out.println(INTRODUCTION);
        out.println("## The kernel\n");
        printParameters(out, Parameters.all());
        out.println("\n## Emphasis\n\n" + PRESETS);
        printPresets(out);
        List<Parameter<?>> declared = Listings.byKind(solver).stream()
                .flatMap(plugin -> plugin.parameters().stream().filter(own -> !PluginManual.shows(plugin, own)))
                .toList();
        out.println("\n## The plugins' own parameters\n");
        printParameters(out, declared);
    }

    private static void printPresets(PrintWriter out) {
        Markdown.printTableHead(out, "emphasis", "defaults");
        for (Emphasis emphasis : Emphasis.values()) {
            Map<String, String> sorted = new TreeMap<>(emphasis.defaults());
            String defaults =
                    sorted.entrySet().stream().map(entry -> "`" + entry + "`").collect(joining(", "));
            Markdown.printRow(out, Markdown.code(Listings.text(emphasis)), sorted.isEmpty() ? "as above" : defaults);
        }
    }

    private static void printParameters(PrintWriter out, List<Parameter<?>> parameters) {
        Markdown.printTableHead(out, "name", "default", "values", "meaning");
        for (Parameter<?> parameter : parameters) {
            Markdown.printRow(
                    out,
                    Markdown.code(parameter.name()),
                    Listings.text(parameter.defaultValue()),
                    parameter.allowedValues(),
                    parameter.description());
        }
    }
}
