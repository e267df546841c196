package org.cinch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cinch.model.Model;

/**
 * Reads and writes a model with whichever plugin claims its name's extension. Interrupting the thread ends a read with
 * an {@link InputException}.
 */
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
        return read(file, readerFor(file, readers), warnings);
    }

    /** Reads a file, which may be compressed, whatever its name. */
    public static Model read(Path file, ModelReader reader, Consumer<Diagnostic> warnings) throws InputException {
        return TextFiles.read(file, reader::read, warnings);
    }

    /** Reads a stream, which may be compressed, and closes it. The name is for messages. */
    public static Model read(String name, InputStream bytes, ModelReader reader, Consumer<Diagnostic> warnings)
            throws InputException {
        return TextFiles.read(name, bytes, reader::read, warnings);
    }

    /** Reads a file {@linkplain ModelReader#readExactly exactly}, and drops the warnings. */
    public static Model readExactly(Path file, List<ModelReader> readers) throws InputException {
        return TextFiles.read(file, readerFor(file, readers)::readExactly);
    }

    /**
     * Writes a file, compressed as its name says, and returns warnings, such as of names that had to change.
     *
     * @throws IllegalArgumentException if no writer claims the name, or the format can't express the model; the file is
     *     then left as it was
     */
    public static List<String> write(Path file, Model model, List<ModelWriter> writers) throws IOException {
        ModelWriter writer = writerFor(file.toString(), writers);
        List<String> warnings = writer.check(model);
        try (Writer text = TextFiles.writer(file)) {
            writer.write(model, text);
        }
        return warnings;
    }

    /** The first reader that claims a file, which must exist. */
    public static ModelReader readerFor(Path file, List<ModelReader> readers) throws InputException {
        if (Files.isDirectory(file) || Files.notExists(file)) {
            String cause = Files.isDirectory(file) ? "is a folder, not a file" : "no such file";
            throw new InputException(new Diagnostic(file.toString(), 0, cause));
        }
        return readerFor(file.toString(), readers);
    }

    /** The first reader that claims a file's name. */
    public static ModelReader readerFor(String name, List<ModelReader> readers) throws InputException {
        try {
            return claimant(name, readers, ModelReader::extensions, "reader");
        } catch (IllegalArgumentException unclaimed) {
            throw new InputException(new Diagnostic(name, 0, String.valueOf(unclaimed.getMessage())));
        }
    }

    /**
     * The first writer that claims a file's name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static ModelWriter writerFor(String name, List<ModelWriter> writers) {
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(zst|zip)")) {
            throw new IllegalArgumentException("the compressions are .gz, .bz2 and .xz");
        }
        return claimant(name, writers, ModelWriter::extensions, "writer");
    }

    private static <T> T claimant(String name, List<T> plugins, Function<T, List<String>> extensions, String kind) {
        String unpacked = withoutArchiveSuffix(name.toLowerCase(Locale.ROOT));
        Set<String> known = new TreeSet<>();
        for (T plugin : plugins) {
            for (String extension : extensions.apply(plugin)) {
                String suffix = "." + extension;
                if (unpacked.endsWith(suffix)) {
                    return plugin;
                }
                known.add(suffix);
            }
        }
        throw new IllegalArgumentException(
                "no " + kind + " for this kind of file; there are " + kind + "s for " + known);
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
