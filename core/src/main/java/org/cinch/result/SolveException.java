package org.cinch.result;

import org.jspecify.annotations.Nullable;

/** A solve could not go on: a plugin threw, or numerical trouble would have made the answer a guess. */
public final class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Result partial;

    /** Wraps a fault together with what had been found before it. */
    public SolveException(String message, @Nullable Throwable cause, Result partial) {
        super(message, cause);
        this.partial = partial;
    }

    /** The solutions and the bound so far, with the status {@link Status#INTERRUPTED}. */
    public Result partialResult() {
        return partial;
    }
}
