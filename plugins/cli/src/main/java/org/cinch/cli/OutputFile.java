package org.cinch.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.cinch.format.TextFiles;

/** A file that is checked before a long solve, and afterwards replaced either whole or not at all. */
final class OutputFile {
    /** The text of a file. */
    @FunctionalInterface
    interface Content {
        void writeTo(Writer text) throws IOException;
    }

    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Makes sure that the path can be written, and that it is not the input. */
    static OutputFile check(Path path, Path input) throws UsageException {
        OutputFile file = new OutputFile(path);
        try {
            if (Files.isDirectory(path)) {
                throw file.refusal("it is a folder");
            } else if (Files.exists(path) && !Files.isWritable(path)) {
                throw file.refusal("permission denied");
            } else if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                throw file.refusal("it is the model");
            } else if (!Files.isDirectory(path.toAbsolutePath().resolveSibling("."))) {
                throw file.refusal("its folder does not exist");
            } else if (!file.isDevice()) {
                Files.delete(createDraft(file.target()));
            }
        } catch (IOException failure) {
            throw file.refusal(failure);
        }
        return file;
    }

    void replace(Content content) throws UsageException {
        try {
            if (isDevice()) {
                write(path, content);
            } else {
                replaceAtomically(target(), content);
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    /** A pipe or a device must be written to, never replaced. */
    private boolean isDevice() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** Follows links, so that they survive the replacement. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path;
    }

    private void replaceAtomically(Path target, Content content) throws IOException {
        Path draft = createDraft(target);
        try {
            PosixFileAttributeView attributes = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (attributes != null && Files.exists(target)) {
                attributes.setPermissions(Files.getPosixFilePermissions(target));
            }
            write(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Not a temporary file of the JDK's, which only its owner could read and whose random name is slow to seed. */
    private static Path createDraft(Path target) throws IOException {
        return Files.createFile(target.resolveSibling("." + target.getFileName() + "." + System.nanoTime()));
    }

    private void write(Path file, Content content) throws IOException {
        try (Writer text = TextFiles.writer(path.toString(), Files.newOutputStream(file, StandardOpenOption.APPEND))) {
            content.writeTo(text);
        }
    }

    private UsageException refusal(IOException failure) {
        if (failure instanceof FileSystemException refused) {
            return refusal(refused.getReason() == null ? "its folder is not writable" : refused.getReason());
        }
        return refusal(String.valueOf(failure.getMessage()));
    }

    private UsageException refusal(String reason) {
        return new UsageException("cannot write " + path + ": " + reason);
    }
}
