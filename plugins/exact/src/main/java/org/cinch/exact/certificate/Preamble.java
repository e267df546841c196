package org.cinch.exact.certificate;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cinch.exact.proof.Fact;
import org.cinch.exact.proof.Premises;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalProblem;
import org.jspecify.annotations.Nullable;

/** The sections of a certificate before its derivations: the model, what is to be proved, and the solution. */
record Preamble(Model model, RationalProblem problem, Premises premises) {
    /** Gives each of the model's facts its index, and returns how many there are. */
    int numberPremises() {
        int count = 0;
        for (Fact fact : constraints()) {
            fact.markWritten(count++);
        }
        return count;
    }

    /** Writes them for an optimal solution and its value without the constant, or with none for infeasibility. */
    void write(Writer out, Rational optimum, Rational @Nullable [] best) throws IOException {
        out.write("VER 1.1\nVAR " + problem.columnCount() + "\n");
        boolean hasPlainNames = model.variables().stream().allMatch(variable -> isPlain(variable.name()));
        for (Variable variable : model.variables()) {
            out.write((hasPlainNames ? variable.name() : "x" + variable.index()) + "\n");
        }
        int[] integers = columns(problem::isInteger);
        out.write("INT " + integers.length + "\n");
        for (int column : integers) {
            out.write(column + "\n");
        }
        boolean maximizing = problem.isMaximizing();
        out.write("OBJ " + (maximizing ? "max" : "min") + "\n");
        out.write(vector(column -> maximizing ? problem.cost(column).negate() : problem.cost(column)));
        List<Fact> constraints = constraints();
        out.write("CON " + constraints.size() + " " + premises.bounds().size() + "\n");
        for (Fact fact : constraints) {
            StringBuilder text = new StringBuilder("C").append(fact.line()).append(' ');
            Statements.append(text, fact);
            out.append(text.append('\n'));
        }
        if (best == null) {
            out.write("RTP infeas\nSOL 0\n");
        } else {
            out.write("RTP range " + optimum + " " + optimum + "\nSOL 1\nbest " + vector(column -> best[column]));
        }
    }

    private List<Fact> constraints() {
        List<Fact> constraints = new ArrayList<>(premises.bounds());
        constraints.addAll(premises.sides());
        return constraints;
    }

    private String vector(IntFunction<Rational> values) {
        int[] columns = columns(column -> !values.apply(column).isZero());
        StringBuilder text = new StringBuilder();
        Statements.appendTerms(
                text, columns.length, position -> columns[position], position -> values.apply(columns[position]));
        return text.append('\n').toString();
    }

    private int[] columns(IntPredicate wanted) {
        return IntStream.range(0, problem.columnCount()).filter(wanted).toArray();
    }

    /** A name is one word, which no checker may take for a comment. */
    private static boolean isPlain(String name) {
        return !name.isEmpty()
                && name.charAt(0) != '%'
                && name.chars().allMatch(letter -> letter > ' ' && letter <= '~');
    }
}
