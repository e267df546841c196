package org.cinch.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.cinch.model.Model;

/** Writes one file format. A writer keeps no state between calls, and never sees compression or encodings. */
public interface ModelWriter {
    /** The endings of the format's file names, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Writes a whole model.
     *
     * @throws IllegalArgumentException if the format can't express something in it
     */
    void write(Model model, Writer text) throws IOException;
}
