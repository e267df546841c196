package org.cinch.interval.minibex;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads Minibex files with scalar and vector constants and variables. */
public final class MinibexReader implements ModelReader {
    /** A reader, which any number of threads may share. */
    public MinibexReader() {}

    @Override
    public List<String> extensions() {
        return List.of("bch", "mbx");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        Model model = new Sections(new Tokens(source)).read();
        model.markRounded();
        return model;
    }
}
