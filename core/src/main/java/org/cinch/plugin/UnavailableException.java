package org.cinch.plugin;

import org.jspecify.annotations.Nullable;

/** A setting asks for something that this machine lacks, such as a device. It is no fault, and needs no stack trace. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Says what is missing and why. */
    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
