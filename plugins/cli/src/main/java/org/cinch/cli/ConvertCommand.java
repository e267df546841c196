package org.cinch.cli;

import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.format.ModelWriter;
import org.cinch.model.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code cinch convert}: writes a model again in another format. */
record ConvertCommand(Streams streams) implements Command {
    @Override
    public CommandSpec syntax() {
        return ModelOptions.readingSyntax("convert", "Write a model in another format.")
                .addPositional(ModelOptions.file(1, "OUT", "The new file, whose name gives format and compression."));
    }

    @Override
    public void run(ParseResult arguments) throws InputException, UsageException {
        ModelOptions options = ModelOptions.of(arguments);
        Solver solver = options.solver(streams);
        Path target = arguments.matchedPositional(1).getValue();
        OutputFile file = OutputFile.check(target, options.model());
        try {
            ModelWriter writer = ModelFiles.writerFor(target.toString(), solver.writers());
            Model model = options.read(solver, streams);
            check(writer, model, target, streams);
            file.replace(text -> writer.write(model, text));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException("cannot write " + target + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Refuses a model that a writer can't express, and warns of what it will change. */
    static void check(ModelWriter writer, Model model, Path target, Streams streams) {
        for (String warning : writer.check(model)) {
            streams.warn(new Diagnostic(target.toString(), 0, warning));
        }
    }
}
