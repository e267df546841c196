package org.cinch.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cinch.model.Model;

/** Reads a model with whichever reader claims its name's extension. */
public final class ModelFiles {
    private static final List<String> ARCHIVE_SUFFIXES = List.of(".gz", ".bz2", ".xz", ".zst", ".zip");

    private ModelFiles() {}

    /** Reads a file and drops the warnings. */
    public static Model read(Path file, List<ModelReader> readers) throws InputException {
        return read(file, readers, warning -> {});
    }

    /** Reads a file, which may be compressed. */
    public static Model read(Path file, List<ModelReader> readers, Consumer<Diagnostic> warnings)
            throws InputException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(new Diagnostic(name, 0, "is a folder, not a file"));
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(name, bytes, readerFor(name, readers), warnings);
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
    }

    /** Reads a stream, which may be compressed, and closes it. The name is for messages. */
    public static Model read(String name, InputStream bytes, ModelReader reader, Consumer<Diagnostic> warnings)
            throws InputException {
        try (InputStream text = Decoding.toText(name, bytes)) {
            return reader.read(new TextSource(name, text, warnings));
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
    }

    private static ModelReader readerFor(String name, List<ModelReader> readers) throws InputException {
        String unpacked = withoutArchiveSuffix(name.toLowerCase(Locale.ROOT));
        Set<String> known = new TreeSet<>();
        for (ModelReader reader : readers) {
            for (String extension : reader.extensions()) {
                String suffix = "." + extension;
                if (unpacked.endsWith(suffix)) {
                    return reader;
                }
                known.add(suffix);
            }
        }
        throw new InputException(
                new Diagnostic(name, 0, "no reader for this kind of file; there are readers for " + known));
    }

    private static String withoutArchiveSuffix(String name) {
        for (String suffix : ARCHIVE_SUFFIXES) {
            if (name.endsWith(suffix)) {
                return name.substring(0, name.length() - suffix.length());
            }
        }
        return name;
    }
}
