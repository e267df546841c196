package org.cinch.mip.tightening;

import org.cinch.plugin.UnavailableException;

/**
 * A kind of {@link BoundsTightener}, which {@code linear.tightener} chooses by name. Engines beyond the built-in ones
 * are found by {@link java.util.ServiceLoader}; making one must be cheap, and load no native code.
 */
public interface Engine {
    /** The name to choose it by. */
    String name();

    /**
     * Makes a tightener. Searches on several threads may ask at once.
     *
     * @throws UnavailableException if the engine can't run on this machine
     */
    BoundsTightener create(TighteningTask task);
}
