package org.cinch.exact.proof;

/** Where facts go once the proof is known to need them. */
@FunctionalInterface
public interface ProofLog {
    /** Keeps nothing. */
    ProofLog NONE = fact -> fact.markWritten(0);

    /** Writes a fact after those of its premises that are still missing, and marks it as written. */
    void write(Fact fact);

    /** Hears that the root has been split, with the bounds from which those of all other nodes come about. */
    default void beginTree(Scope root) {}
}
