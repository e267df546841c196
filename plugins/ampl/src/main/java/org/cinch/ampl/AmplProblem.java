package org.cinch.ampl;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cinch.ampl.nl.NlFile;
import org.cinch.ampl.nl.NlParser;
import org.cinch.ampl.translation.Translation;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.result.Result;
import org.cinch.result.SolveException;

/** The model of an .nl file, with what it takes to answer in a .sol file. */
public final class AmplProblem {
    private final Translation translation;
    private final Map<Variable, Double> start = new LinkedHashMap<>();
    private final SolWriter writer;

    private AmplProblem(NlFile file, int objective, TextSource source) throws InputException {
        translation = Translation.of(file, objective, source);
        translation.model().markRounded();
        for (Variable variable : translation.variables()) {
            double value = file.start.getIfAbsent(variable.index(), Double.NaN);
            if (Double.isFinite(value)) {
                start.put(variable, value);
            }
        }
        writer = new SolWriter(file.header, translation, objective);
    }

    /**
     * Reads a file, in text or in binary, with its first objective. If the source is named like {@code STUB.nl}, the
     * names come from the files {@code STUB.col} and {@code STUB.row} where those exist.
     */
    public static AmplProblem read(TextSource source) throws InputException {
        NlFile file = NlParser.parse(source);
        if (file.header.objectives > 1) {
            source.warn(0, "only the first of " + file.header.objectives + " objectives is used");
        }
        return new AmplProblem(file, Math.min(1, file.header.objectives), source);
    }

    /** Reads a file with one of its objectives, counted from 1, or with none for 0. */
    public static AmplProblem read(TextSource source, int objective) throws InputException {
        NlFile file = NlParser.parse(source);
        if (objective < 0 || objective > file.header.objectives) {
            throw source.error(0, "there is no objective " + objective + "; the file has " + file.header.objectives);
        }
        return new AmplProblem(file, objective, source);
    }

    /** The model. The file's variables come first, in their order. */
    public Model model() {
        return translation.model();
    }

    /** The start values that the file gives. */
    public Map<Variable, Double> start() {
        return Collections.unmodifiableMap(start);
    }

    /** Writes the .sol file for a result of the model. Its message begins with the solver's name. */
    public void writeSolution(Writer text, String solverName, Result result) throws IOException {
        writer.write(text, SolveCode.of(result).by(solverName), result);
    }

    /** Writes the .sol file for a solve that has failed, with the best solution that it had found. */
    public void writeFailure(Writer text, String solverName, SolveException failure) throws IOException {
        writer.write(text, SolveCode.of(failure).by(solverName), failure.partialResult());
    }
}
