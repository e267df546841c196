package org.cinch.fault;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries an exception with its culprit out through the plugins and solves that enclose the call. The first blame
 * stands, since it is the nearest to the throw.
 */
public final class Fault extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object constraint;

    private Fault(String culprit, @Nullable Object constraint, RuntimeException cause) {
        super(culprit + " failed: " + (cause.getMessage() == null ? cause.toString() : cause.getMessage()), cause);
        this.constraint = constraint;
    }

    /** Blames a plugin or a callback. */
    public static Fault of(String culprit, RuntimeException cause) {
        return cause instanceof Fault blamed ? blamed : new Fault(culprit, null, cause);
    }

    /** Blames a part that some plugin has handed to the kernel, such as a listener, by the class that declares it. */
    public static Fault ofPart(String role, Object part, RuntimeException cause) {
        return of(role + " in " + part.getClass().getNestHost().getName(), cause);
    }

    /** Blames a constraint, whose name only the model knows. */
    public static Fault ofConstraint(Object constraint, RuntimeException cause) {
        String kind = constraint instanceof Callback callback
                ? callback.role()
                : constraint.getClass().getName().replaceFirst(".*\\.", "");
        return cause instanceof Fault blamed ? blamed : new Fault("(" + kind + ")", constraint, cause);
    }

    /** The message for the user, given the words for a constraint. */
    public String describe(Function<Object, String> constraints) {
        return (constraint == null ? "" : constraints.apply(constraint) + " ") + getMessage();
    }

    /** A constraint that only wraps a user's lambda, so that its class would tell the user nothing. */
    public interface Callback {
        /** What the manual calls the lambda. */
        String role();

        /** Whether the lambda is called to check a solution. */
        default boolean checksSolutions() {
            return false;
        }
    }
}
