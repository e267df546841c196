package org.cinch.mip.cplex;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads CPLEX LP files, with the variations of other programs that write them. */
public final class LpReader implements ModelReader {
    /** A reader, which any number of threads may share. */
    public LpReader() {}

    @Override
    public List<String> extensions() {
        return List.of("lp");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return new LpParser(source, false).parse();
    }

    @Override
    public Model readExactly(TextSource source) throws InputException {
        return new LpParser(source, true).parse();
    }
}
