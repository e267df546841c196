package org.cinch.flatzinc.syntax;

/** The types of a single number. Each holds the values of those before it. */
public enum Type {
    BOOL,
    INT,
    FLOAT;

    /** Whether every value of another type is one of this. */
    public boolean includes(Type other) {
        return compareTo(other) >= 0;
    }
}
