package org.cinch.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** An input that can't be read. The message, {@code file:line: cause}, is all that a user needs to see. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    /** A refusal with its place and cause. */
    public InputException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** Puts a failure of the file system, the decompressor or the decoder in a user's words. */
    static InputException of(String file, IOException failure) {
        if (failure instanceof InputException explained) {
            return explained;
        }
        InputException exception = new InputException(new Diagnostic(file, 0, explain(failure)));
        exception.initCause(failure);
        return exception;
    }

    private static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof EOFException) {
            return "the archive is truncated";
        } else if (failure instanceof ZipException) {
            return "the archive is damaged: " + failure.getMessage();
        } else if (failure instanceof CharacterCodingException) {
            return "the text starts as UTF-16 or UTF-32, but does not go on so";
        }
        return "cannot be read: " + failure.getMessage();
    }

    /** The place and the cause. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
