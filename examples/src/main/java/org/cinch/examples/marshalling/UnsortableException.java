package org.cinch.examples.marshalling;

/** A proof, in words, that no plan sorts a bay. */
final class UnsortableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnsortableException(String obstacle) {
        super("the bay can't be sorted: " + obstacle);
    }
}
