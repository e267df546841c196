package org.cinch.cli.report;

import java.io.PrintWriter;
import java.io.Writer;

/** Passes text on in whole lines that start with {@code c}, so that none can be taken for an answer. */
final class CommentLines extends Writer {
    private final PrintWriter out;
    private final StringBuilder line = new StringBuilder();

    CommentLines(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int start, int length) {
        for (int position = start; position < start + length; position++) {
            if (text[position] == '\n') {
                out.println("c " + line);
                line.setLength(0);
            } else if (text[position] != '\r') {
                line.append(text[position]);
            }
        }
    }

    @Override
    public void flush() {
        out.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
