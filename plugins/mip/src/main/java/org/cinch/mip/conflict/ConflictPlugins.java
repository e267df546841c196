package org.cinch.mip.conflict;

import org.cinch.plugin.Registry;

/** Registers the conflict handlers. */
public final class ConflictPlugins {
    private ConflictPlugins() {}

    public static void register(Registry registry) {
        registry.conflictHandler("nogoods", "Forbids each conflict's bounds from holding together.", NogoodPool::new)
                .priority(100);
        registry.conflictHandler("proofs", "Propagates the dual proofs of recent infeasible LPs.", ProofPool::new);
    }
}
