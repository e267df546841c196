package org.cinch.ampl.translation;

import java.util.List;
import java.util.Objects;
import org.cinch.ampl.nl.NlFile;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The model of a file, and what the file's numbers stand for in it. The model may have further variables and
 * constraints, which define objectives and functions.
 *
 * @param model the model
 * @param variables by the file's numbers
 * @param rows by the file's numbers; null for one that an ordered set has replaced
 */
public record Translation(Model model, List<Variable> variables, List<@Nullable Constraint> rows) {
    /** Translates a file with one of its objectives, counted from 1, or with none for 0. */
    public static Translation of(NlFile file, int objective, TextSource source) throws InputException {
        Names names = Names.of(source, file.header);
        // Products are multiplied out for the MIP solver. That would widen their intervals, so the whole model decides.
        Translation quadratic = new Translator<>(file, names, source, QuadraticAlgebra::new).translate(objective);
        return quadratic != null
                ? quadratic
                : Objects.requireNonNull(
                        new Translator<>(file, names, source, NonlinearAlgebra::new).translate(objective));
    }
}
