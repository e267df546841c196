package org.cinch.plugin;

import org.jspecify.annotations.Nullable;

/**
 * A setting or a model asks for something that is not to be had, such as a device. It is no fault, and needs no stack
 * trace.
 */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Says what is missing and why. */
    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
