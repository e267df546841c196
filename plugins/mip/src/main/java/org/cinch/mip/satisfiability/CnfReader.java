package org.cinch.mip.satisfiability;

import java.util.List;
import org.cinch.format.FormulaReader;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** Reads a DIMACS formula as one covering row for each clause. */
public final class CnfReader implements FormulaReader {
    /** A reader, which any number of threads may share. */
    public CnfReader() {}

    @Override
    public List<String> extensions() {
        return List.of("cnf");
    }

    @Override
    public Encoding readFormula(TextSource source) throws InputException {
        return new CnfParser(source).parse();
    }
}
