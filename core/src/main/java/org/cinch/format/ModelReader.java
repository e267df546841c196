package org.cinch.format;

import java.util.List;
import org.cinch.model.Model;

/** Reads one file format. A reader keeps no state between calls, and never sees compression or encodings. */
public interface ModelReader {
    /** The endings of the format's file names, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Reads a whole model. If it may have rounded a number, it {@linkplain Model#markRounded marks} the model.
     *
     * @throws InputException if the text is malformed, or says something that the model could not honour
     */
    Model read(TextSource source) throws InputException;

    /**
     * Reads a whole model whose numbers are exactly those that the text spells, which takes more time and memory.
     *
     * @throws InputException as {@link #read} does, or if the reader can't promise that, which by default it can't
     */
    default Model readExactly(TextSource source) throws InputException {
        throw source.error(0, "this format can't be read exactly; use MPS or LP");
    }
}
