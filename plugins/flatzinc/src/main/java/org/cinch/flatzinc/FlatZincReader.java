package org.cinch.flatzinc;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads FlatZinc. The model's legend gives a solution in FlatZinc's own form. */
public final class FlatZincReader implements ModelReader {
    /** A reader, which any number of threads may share. */
    public FlatZincReader() {}

    @Override
    public List<String> extensions() {
        return List.of("fzn");
    }

    /** Reads a model whose search annotations are only a hint. */
    @Override
    public Model read(TextSource source) throws InputException {
        return FlatZinc.read(source, true).model();
    }
}
