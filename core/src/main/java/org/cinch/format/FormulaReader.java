package org.cinch.format;

import java.util.Optional;
import java.util.function.ToLongFunction;
import org.cinch.model.Assignment;
import org.cinch.model.Model;

/** Reads a format of numbered Boolean variables, whose answers are given in the file's own terms. */
public interface FormulaReader extends ModelReader {
    /**
     * A formula as a model. Its variable 7 is the binary {@code x7}; one that the model lacks may have any value.
     *
     * @param variableCount the largest number that the file declares or uses
     * @param cost what a solution's numbered variables cost, exactly; empty if any solution is as good as another. The
     *     model's objective can be worse, where a solution pays for a soft constraint that it satisfies.
     */
    record Encoding(Model model, int variableCount, Optional<ToLongFunction<Assignment>> cost) {}

    /** Reads a whole formula. */
    Encoding readFormula(TextSource source) throws InputException;

    @Override
    default Model read(TextSource source) throws InputException {
        return readFormula(source).model();
    }
}
