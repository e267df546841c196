package org.cinch.mip.satisfiability;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads pseudo-Boolean problems, linear or with products of literals. */
public final class OpbReader implements ModelReader {
    /** A reader, which any number of threads may share. */
    public OpbReader() {}

    @Override
    public List<String> extensions() {
        return List.of("opb");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return new OpbParser(source).parse();
    }
}
