package org.cinch.mip.mps;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads fixed and free MPS, without being told which of the two a file is. */
public final class MpsReader implements ModelReader {
    /** A reader, which any number of threads may share. */
    public MpsReader() {}

    @Override
    public List<String> extensions() {
        return List.of("mps");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return new MpsParser(source, false).parse();
    }

    @Override
    public Model readExactly(TextSource source) throws InputException {
        return new MpsParser(source, true).parse();
    }
}
