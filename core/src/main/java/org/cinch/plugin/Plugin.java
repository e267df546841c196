package org.cinch.plugin;

/** A contribution to a solver, found by {@link java.util.ServiceLoader} or added in code. */
@FunctionalInterface
public interface Plugin {
    /** Declares what this contributes. Called once per solver, so it should be quick. */
    void register(Registry registry);
}
