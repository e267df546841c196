package org.cinch.flatzinc;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;

/** Reads and solves FlatZinc that is given as a string. */
final class Texts {
    static final FlatZinc.Options ALL = new FlatZinc.Options(Long.MAX_VALUE, true, false);
    static final FlatZinc.Options BEST = new FlatZinc.Options(1, false, false);
    static final Solver SOLVER = Solver.standard();

    private Texts() {}

    static FlatZinc read(String text, Consumer<Diagnostic> warnings) throws InputException {
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return TextFiles.read("m.fzn", bytes, source -> FlatZinc.read(source, false), warnings);
    }

    static String solve(String text, FlatZinc.Options options) throws InputException {
        return solve(read(text, warning -> {}), SOLVER, options);
    }

    static String solve(FlatZinc file, Solver solver, FlatZinc.Options options) {
        StringWriter output = new StringWriter();
        file.solve(solver, options, new PrintWriter(output));
        return output.toString();
    }
}
