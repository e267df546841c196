package org.cinch.model;

/** The directions in which moving a variable can violate a constraint. */
public enum Lock {
    /** Only a decrease can. */
    DOWN,
    /** Only an increase can. */
    UP,
    /** Either can. */
    BOTH;

    /** Whether a decrease can violate the constraint. */
    public boolean blocksDown() {
        return this != UP;
    }

    /** Whether an increase can violate the constraint. */
    public boolean blocksUp() {
        return this != DOWN;
    }
}
