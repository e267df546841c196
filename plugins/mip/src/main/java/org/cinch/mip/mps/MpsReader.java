package org.cinch.mip.mps;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads fixed and free MPS, without being told which of the two a file is. */
public final class MpsReader implements ModelReader {
    private final boolean refusesRepeats;

    /** A reader, which any number of threads may share. */
    public MpsReader() {
        this(false);
    }

    private MpsReader(boolean refusesRepeats) {
        this.refusesRepeats = refusesRepeats;
    }

    /** A reader that refuses a repeated entry of a column, which the usual one adds up. */
    public static MpsReader strict() {
        return new MpsReader(true);
    }

    @Override
    public List<String> extensions() {
        return List.of("mps");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return new MpsParser(source, false, refusesRepeats).parse();
    }

    @Override
    public Model readExactly(TextSource source) throws InputException {
        return new MpsParser(source, true, refusesRepeats).parse();
    }
}
