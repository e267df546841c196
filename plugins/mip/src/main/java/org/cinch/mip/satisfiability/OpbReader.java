package org.cinch.mip.satisfiability;

import java.util.List;
import org.cinch.format.FormulaReader;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads pseudo-Boolean problems, linear or with products of literals, and with an objective or soft rows. */
public final class OpbReader implements FormulaReader {
    /** A reader, which any number of threads may share. */
    public OpbReader() {}

    @Override
    public List<String> extensions() {
        return List.of("opb", "wbo");
    }

    @Override
    public Encoding readFormula(TextSource source) throws InputException {
        return new OpbParser(source).parse();
    }

    /** Sums that doubles would round are refused in any reading. */
    @Override
    public Model readExactly(TextSource source) throws InputException {
        return read(source);
    }
}
