package org.cinch.exact.certificate;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary text file that is written once and read once. It uses no channel, which an interrupt would close. Where
 * the system allows, it has no name, so that not even a killed process leaves it behind.
 */
final class Spool implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final OutputStream out;
    private final InputStream in;
    private final boolean named;

    /** Takes over an empty file. */
    Spool(Path file) throws IOException {
        this.file = file;
        out = new BufferedOutputStream(new FileOutputStream(file.toFile()), BUFFER);
        in = new FileInputStream(file.toFile());
        named = !file.toFile().delete();
    }

    void append(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** All that has been appended. */
    BufferedReader read() throws IOException {
        out.flush();
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1), BUFFER);
    }

    @Override
    public void close() throws IOException {
        try (in) {
            out.close();
        } finally {
            if (named) {
                Files.deleteIfExists(file);
            }
        }
    }
}
