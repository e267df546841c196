package org.cinch.format;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** Opens the files of all formats, so that they share one treatment of compression, encodings and failures. */
public final class TextFiles {
    /** Makes something of a text. */
    @FunctionalInterface
    public interface Parser<T> {
        /** Reads the text to its end. */
        T parse(TextSource source) throws InputException;
    }

    private TextFiles() {}

    /** Writes UTF-8 to a stream, compressed if the name ends in {@code .gz}, {@code .bz2} or {@code .xz}. */
    public static Writer writer(String name, OutputStream bytes) throws IOException {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        OutputStream packer = new BufferedOutputStream(bytes);
        if (lowerCase.endsWith(".gz")) {
            packer = new GZIPOutputStream(packer);
        } else if (lowerCase.endsWith(".bz2")) {
            packer = Codecs.toBzip2(packer);
        } else if (lowerCase.endsWith(".xz")) {
            packer = Codecs.toXz(packer);
        }
        return new BufferedWriter(new OutputStreamWriter(packer, StandardCharsets.UTF_8));
    }

    static Writer writer(Path file) throws IOException {
        return writer(file.toString(), Files.newOutputStream(file));
    }

    /** The bytes of a file, or an explanation of why there are none. */
    public static InputStream open(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(new Diagnostic(file.toString(), 0, "is a folder, not a file"));
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException failure) {
            throw InputException.of(file.toString(), failure);
        }
    }

    static <T> T read(Path file, Parser<T> parser) throws InputException {
        return read(file, parser, warning -> {});
    }

    /** Parses a file, which may be compressed. */
    public static <T> T read(Path file, Parser<T> parser, Consumer<Diagnostic> warnings) throws InputException {
        return read(file.toString(), open(file), parser, warnings);
    }

    /** Parses a stream, which may be compressed, and closes it. The name is for messages. */
    public static <T> T read(String name, InputStream bytes, Parser<T> parser, Consumer<Diagnostic> warnings)
            throws InputException {
        try (CountedInput stored = new CountedInput(bytes);
                InputStream text = Decoding.toText(name, stored)) {
            return parser.parse(new TextSource(name, text, stored, warnings));
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
    }
}
