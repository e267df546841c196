package org.cinch.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cinch.Solver;
import org.cinch.cli.report.CommandManual;
import org.cinch.cli.report.ParameterManual;
import org.cinch.cli.report.PluginManual;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch reference}: writes the pages of the manual that are generated from the code. */
record ReferenceCommand(Supplier<CommandLine> everything) implements Command {
    @Override
    public CommandSpec syntax() {
        return PluginOptions.syntax("reference", "Write Markdown pages on the commands, parameters and plugins.")
                .addPositional(ModelOptions.file(0, "FOLDER", "An existing folder for the three pages."));
    }

    @Override
    public void run(ParseResult arguments) throws UsageException {
        Path folder = arguments.matchedPositionalValue(0, Path.of(""));
        Solver solver = PluginOptions.solver(arguments);
        write(
                folder,
                "commands.md",
                out -> CommandManual.print(out, everything.get().getCommandSpec()));
        write(folder, "parameters.md", out -> ParameterManual.print(out, solver));
        write(folder, "plugins.md", out -> PluginManual.print(out, solver));
    }

    private static void write(Path folder, String name, Consumer<PrintWriter> page) throws UsageException {
        StringWriter text = new StringWriter();
        page.accept(new PrintWriter(text));
        OutputFile.check(folder.resolve(name), folder).replace(file -> file.write(text.toString()));
    }
}
