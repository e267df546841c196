package org.cinch.ampl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;

/** Small files for the tests, and ways to read them. */
final class Problems {
    static final Solver SOLVER = Solver.standard();
    static final Path BLEND = Path.of("../../examples/models/blend.nl");

    private Problems() {}

    static AmplProblem read(byte[] file, int objective) throws InputException {
        return TextFiles.read(
                "test", new ByteArrayInputStream(file), source -> AmplProblem.read(source, objective), warning -> {});
    }

    static AmplProblem read(String text) throws InputException {
        return read(text.getBytes(StandardCharsets.UTF_8), 1);
    }

    /** Minimises an expression, whose records are separated by blanks, over two variables from -2 to 3. */
    static String minimizing(String expression) {
        return "g3 1 1 0\n 2 0 1 0 0\n 0 1\n 0 0\n 0 2 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0\nO0 0\n"
                + expression.replace(' ', '\n') + "\nb\n0 -2 3\n0 -2 3\n";
    }

    static String solution(AmplProblem problem, Solver solver) throws IOException {
        StringWriter text = new StringWriter();
        problem.writeSolution(text, "cinch", solver.solve(problem.model()));
        return text.toString();
    }
}
