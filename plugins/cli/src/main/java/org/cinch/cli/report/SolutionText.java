package org.cinch.cli.report;

import java.io.IOException;
import java.io.Writer;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;

/** MIPLIB's solution format. */
public final class SolutionText {
    private SolutionText() {}

    /** Writes the objective value and then every variable, at full precision. */
    public static void write(Writer text, Model model, Solution solution) throws IOException {
        text.write("=obj= " + Numbers.exact(solution.objective()) + "\n");
        for (Variable variable : model.variables()) {
            text.write(variable.name() + " " + Numbers.exact(solution.value(variable)) + "\n");
        }
    }
}
