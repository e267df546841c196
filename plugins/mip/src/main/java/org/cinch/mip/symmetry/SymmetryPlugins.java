package org.cinch.mip.symmetry;

import org.cinch.plugin.Registry;

/** Registers this package's presolver and propagator. */
public final class SymmetryPlugins {
    private static final int AFTER_OTHER_PRESOLVERS = -10_000;

    private SymmetryPlugins() {}

    public static void register(Registry registry) {
        registry.presolver(
                        "orbitopefix",
                        "Assigns lines that exclude each other to symmetric blocks.",
                        OrbitopeFixing::new)
                .priority(AFTER_OTHER_PRESOLVERS);
        registry.propagator(
                "symmetry", "Extends branchings and deductions to symmetric variables.", SymmetryPropagator::new);
    }
}
