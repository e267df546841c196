package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual's page on commands and their options, in Markdown. */
public final class CommandManual {
    private CommandManual() {}

    /** Prints the options that all subcommands share, and then a section for each with its other arguments. */
    public static void print(PrintWriter out, CommandSpec root) {
        List<CommandSpec> commands = root.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
        List<List<String>> shared = new ArrayList<>(rows(commands.get(0)));
        commands.forEach(command -> shared.retainAll(rows(command)));

        Markdown.printTitle(out, "Commands");
        out.println("[The command line](../cli.md) describes the output. `cinch --version` prints the version.");
        out.println(String.join(" ", root.usageMessage().footer()));
        out.println("\n## Every command");
        printTable(out, shared);
        for (CommandSpec command : commands) {
            out.println("\n## " + command.qualifiedName() + "\n");
            out.println(String.join(" ", command.usageMessage().description()));
            printTable(
                    out,
                    rows(command).stream().filter(row -> !shared.contains(row)).toList());
        }
    }

    private static List<List<String>> rows(CommandSpec command) {
        return Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
                .map(argument -> List.of(Markdown.code(usage(argument)), String.join(" ", argument.description())))
                .toList();
    }

    private static String usage(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.arity().min() == 0 ? "[" + argument.paramLabel() + "]" : argument.paramLabel();
    }

    private static void printTable(PrintWriter out, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            out.println();
            Markdown.printTableHead(out, "argument", "meaning");
            rows.forEach(row -> Markdown.printRow(out, row.toArray(String[]::new)));
        }
    }
}
