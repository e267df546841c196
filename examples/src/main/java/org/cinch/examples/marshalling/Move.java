package org.cinch.examples.marshalling;

/** The crane lifts the top container of one stack onto another. Stacks are counted from 0. */
record Move(int from, int to) {
    /** The move that has a {@link #code}. */
    static Move of(int code, int stacks) {
        return new Move(code / stacks, code % stacks);
    }

    /** A number below the square of the number of stacks. */
    int code(int stacks) {
        return from * stacks + to;
    }

    /** Two moves that share no stack can be made in either order. */
    boolean sharesStackWith(Move other) {
        return from == other.from || from == other.to || to == other.from || to == other.to;
    }
}
