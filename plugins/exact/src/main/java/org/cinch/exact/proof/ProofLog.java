package org.cinch.exact.proof;

/** Where facts go once the proof is known to need them. */
@FunctionalInterface
public interface ProofLog {
    /** Keeps nothing. */
    ProofLog NONE = fact -> fact.markWritten(0);

    /** Writes a fact after those of its premises that are still missing, and marks it as written. */
    void write(Fact fact);
}
