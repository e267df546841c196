package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import org.cinch.exact.ExactResult;
import org.cinch.exact.ExactSolution;
import org.cinch.model.Constraint;
import org.cinch.model.Legend;
import org.cinch.model.Model;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.result.Progress;
import org.cinch.result.Result;
import org.cinch.result.Status;

/** The lines before and after the progress table. */
public final class Summary {
    private static final int DIGITS = 12;
    private static final int LONGEST_FRACTION = 200;

    private Summary() {}

    /** Prints the size of a model that has just been read. */
    public static void printModel(PrintWriter log, Model model, double seconds) {
        int integers = 0;
        for (Variable variable : model.variables()) {
            integers += variable.isInteger() ? 1 : 0;
        }
        long nonzeros = 0;
        for (Constraint constraint : model.constraints()) {
            nonzeros += constraint.variables().size();
        }
        log.println("read " + model.name() + ": " + model.variables().size() + " variables (" + integers + " integer), "
                + model.constraints().size() + " constraints, " + nonzeros + " nonzeros ("
                + Numbers.decimals(seconds, 2) + " s)");
    }

    /** Prints how a solve ended. */
    public static void printResult(PrintWriter log, Result result, double seconds) {
        log.println();
        log.println("status         " + status(result));
        log.println("objective      " + Numbers.significant(objective(result), DIGITS));
        log.println("bound          " + Numbers.significant(result.bound(), DIGITS));
        log.println("gap            " + Numbers.gap(gap(result)));
        log.println("nodes          " + result.statistics().nodes());
        log.println("LP iterations  " + result.statistics().lpIterations());
        log.println("seconds        " + Numbers.decimals(seconds, 2));
    }

    /** As {@link #printResult}, followed by the model's own wording of the outcome if it has one. */
    public static void printOutcome(PrintWriter log, Model model, Result result, double seconds) {
        // A legend may find fault with the solution, so it is asked before anything is reported.
        Optional<String> answer = model.legend().map(legend -> answer(legend, result));
        printResult(log, result, seconds);
        answer.ifPresent(text -> log.println(System.lineSeparator() + text));
    }

    /** Prints the fractions behind the objective value and, if it is another, the bound. */
    public static void printExact(PrintWriter log, ExactResult result) {
        Optional<Rational> objective = result.best().map(ExactSolution::objective);
        objective.ifPresent(value -> log.println("exact value    " + abridged(value)));
        if (result.bound().isFinite() && !objective.equals(Optional.of(result.bound()))) {
            log.println("exact bound    " + abridged(result.bound()));
        }
    }

    private static String abridged(Rational value) {
        String text = value.toString();
        return text.length() <= LONGEST_FRACTION ? text : "a fraction of " + text.length() + " characters; see --json";
    }

    private static String answer(Legend legend, Result result) {
        if (result.status() == Status.INFEASIBLE) {
            return legend.infeasible();
        }
        return result.best().map(legend::solved).orElseGet(legend::undecided);
    }

    static String status(Result result) {
        return result.status().name().toLowerCase(Locale.ROOT);
    }

    /** The best solution's value, or NaN without one. */
    static double objective(Result result) {
        return result.best().map(Solution::objective).orElse(Double.NaN);
    }

    static double gap(Result result) {
        return Progress.gap(objective(result), result.bound());
    }
}
