package org.cinch.cli.report;

import java.io.Writer;
import java.util.function.Consumer;

/** Passes text on in whole lines. */
public final class LineWriter extends Writer {
    private final Consumer<String> lines;
    private final StringBuilder line = new StringBuilder();

    public LineWriter(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void write(char[] text, int start, int length) {
        for (int position = start; position < start + length; position++) {
            if (text[position] == '\n') {
                lines.accept(line.toString());
                line.setLength(0);
            } else if (text[position] != '\r') {
                line.append(text[position]);
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
