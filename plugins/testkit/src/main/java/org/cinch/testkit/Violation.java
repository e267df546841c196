package org.cinch.testkit;

/** A breach of the contract on one example. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String message) {
        super(message);
    }
}
