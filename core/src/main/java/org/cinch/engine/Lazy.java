package org.cinch.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of a search that is made only if a plugin asks for it. */
final class Lazy<T> {
    private final Supplier<T> factory;
    private @Nullable T made;

    Lazy(Supplier<T> factory) {
        this.factory = factory;
    }

    T get() {
        if (made == null) {
            made = factory.get();
        }
        return made;
    }
}
