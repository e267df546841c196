package org.cinch.mip.satisfiability;

import java.util.List;
import org.cinch.format.FormulaReader;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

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

    /** Nothing is ever rounded. */
    @Override
    public Model readExactly(TextSource source) throws InputException {
        return read(source);
    }
}
