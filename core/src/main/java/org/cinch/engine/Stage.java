package org.cinch.engine;

import java.util.Locale;
import org.cinch.domain.Propagation;

/** What a search is doing, which decides what plugins may ask of it. */
final class Stage {
    private final Propagation propagation;
    private Kind kind = Kind.LOADING;

    Stage(Propagation propagation) {
        this.propagation = propagation;
    }

    enum Kind {
        LOADING,
        SOLVING,
        PROBING
    }

    boolean isLoading() {
        return kind == Kind.LOADING;
    }

    void set(Kind next) {
        kind = next;
    }

    void require(Kind wanted, String action) {
        if (kind != wanted || propagation.isRunning()) {
            String now = propagation.isRunning() ? "propagating" : kind.name().toLowerCase(Locale.ROOT);
            throw new IllegalStateException("can't " + action + " while " + now);
        }
    }
}
