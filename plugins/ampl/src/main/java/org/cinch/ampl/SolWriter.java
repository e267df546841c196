package org.cinch.ampl;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.cinch.ampl.nl.Header;
import org.cinch.ampl.translation.Translation;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Sense;
import org.cinch.model.Solution;
import org.cinch.model.Variable;
import org.cinch.result.Duals;
import org.cinch.result.Result;

/**
 * Writes .sol files in text, which their readers take after a binary .nl file too. A dual is the rate at which the
 * objective grows with the side, whichever its direction, both there and in {@link Duals}.
 */
final class SolWriter {
    /** Readers insist on three options, and without any they can't be told that duals or values are missing. */
    private static final List<Integer> USUAL_OPTIONS = List.of(1, 1, 0);

    private static final int REAL_SUFFIX_OF_VARIABLES = 4;

    private final Header header;
    private final Translation translation;
    private final int objective;

    SolWriter(Header header, Translation translation, int objective) {
        this.header = header;
        this.translation = translation;
        this.objective = objective;
    }

    void write(Writer text, SolveCode outcome, Result result) throws IOException {
        Solution best = result.best().orElse(null);
        Duals duals = result.duals().orElse(null);
        text.write(outcome.message() + "\n\nOptions\n");
        boolean echoes = header.options.size() >= USUAL_OPTIONS.size();
        List<Integer> options = echoes ? header.options : USUAL_OPTIONS;
        boolean hasTolerance = echoes && header.boundTolerance.isPresent();
        text.write((options.size() + (hasTolerance ? 2 : 0)) + "\n");
        for (int option : options) {
            text.write(option + "\n");
        }
        text.write(header.rows + "\n" + (duals == null ? 0 : header.rows) + "\n");
        text.write(header.variables + "\n" + (best == null ? 0 : header.variables) + "\n");
        if (hasTolerance) {
            text.write(number(header.boundTolerance.getAsDouble()) + "\n");
        }
        if (duals != null) {
            for (Constraint row : translation.rows()) {
                text.write(number(row instanceof LinearConstraint linear ? duals.dual(linear) : 0) + "\n");
            }
        }
        if (best != null) {
            for (Variable variable : translation.variables()) {
                text.write(number(best.value(variable)) + "\n");
            }
        }
        text.write("objno " + Math.max(0, objective - 1) + " " + outcome.code() + "\n");
        if (duals != null && header.wantsSuffixes) {
            double atLower = translation.model().sense() == Sense.MINIMIZE ? 1 : -1;
            writeBoundDuals(text, "ipopt_zL_out", duals, atLower);
            writeBoundDuals(text, "ipopt_zU_out", duals, -atLower);
        }
    }

    /** The protocol has no place for reduced costs. JuMP looks for them in Ipopt's suffixes, and else reports zeros. */
    private void writeBoundDuals(Writer text, String suffix, Duals duals, double sign) throws IOException {
        List<String> entries = new ArrayList<>();
        for (Variable variable : translation.variables()) {
            double reducedCost = duals.reducedCost(variable);
            if (sign * reducedCost > 0) {
                entries.add(variable.index() + " " + number(reducedCost) + "\n");
            }
        }
        if (!entries.isEmpty()) {
            text.write("suffix " + REAL_SUFFIX_OF_VARIABLES + " " + entries.size() + " " + (suffix.length() + 1)
                    + " 0 0\n" + suffix + "\n" + String.join("", entries));
        }
    }

    private static String number(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
