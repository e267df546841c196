package org.cinch.exact;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cinch.format.SolutionFiles;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalProblem;

/** A fraction for each variable of a model. They satisfy its bounds, rows and integrality exactly. */
public final class ExactSolution {
    /** Other programs read these files into buffers of fixed length. */
    private static final int LONGEST_COMMENT = 200;

    private final Map<Variable, Rational> values = new LinkedHashMap<>();
    private final Rational objective;
    private final Solution rounded;

    ExactSolution(Model model, RationalProblem problem, Rational[] point) {
        model.variables().forEach(variable -> values.put(variable, point[variable.index()]));
        objective = problem.isMaximizing() ? problem.objective(point).negate() : problem.objective(point);
        rounded = new Solution(
                model, Arrays.stream(point).mapToDouble(Rational::doubleValue).toArray());
    }

    /**
     * The value of a variable.
     *
     * @throws IllegalArgumentException if the model did not have it when it was solved
     */
    public Rational value(Variable variable) {
        Rational value = values.get(variable);
        if (value == null) {
            throw new IllegalArgumentException("the solution has no variable '" + variable + "'");
        }
        return value;
    }

    /** The objective value, in the model's own sense. */
    public Rational objective() {
        return objective;
    }

    /** The nearest doubles. */
    public Solution rounded() {
        return rounded;
    }

    /**
     * Writes MIPLIB's format. A line whose decimal is not exact is followed by a comment such as {@code # 7/3}, or by
     * several that have to be joined.
     */
    public void write(Writer text) throws IOException {
        StringWriter decimals = new StringWriter();
        SolutionFiles.write(decimals, rounded);
        Iterator<String> lines = decimals.toString().lines().iterator();
        write(text, lines.next(), objective);
        for (Variable variable : rounded.values().keySet()) {
            write(text, lines.next(), value(variable));
        }
    }

    private static void write(Writer text, String line, Rational exact) throws IOException {
        String decimal = line.substring(line.lastIndexOf(' ') + 1);
        boolean isExact =
                Double.isFinite(exact.doubleValue()) && Rational.parse(decimal).equals(exact);
        text.write(line + "\n");
        String fraction = isExact ? "" : exact.toString();
        for (int start = 0; start < fraction.length(); start += LONGEST_COMMENT) {
            text.write("# " + fraction.substring(start, Math.min(start + LONGEST_COMMENT, fraction.length())) + "\n");
        }
    }
}
