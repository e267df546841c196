package org.cinch.cp.literal;

import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;

/** Runs through those of some literals that are not false. One that is found false is not met again in the subtree. */
public final class OpenLiterals {
    private final Domain domain;
    private final int[] literals;
    private final Reversibles.Longs closed;

    public OpenLiterals(Search search, int[] literals) {
        domain = search.domain();
        this.literals = literals;
        closed = search.reversibles().longs(literals.length / Long.SIZE + 1);
    }

    /** The first position in a range whose literal is not false, or else the range's exclusive end. */
    public int next(int from, int end) {
        int position = from;
        while (position < end) {
            int word = position / Long.SIZE;
            long known = closed.get(word);
            long found = known;
            // A shift counts modulo 64.
            long open = ~known & (-1L << position);
            for (; open != 0; open &= open - 1) {
                position = word * Long.SIZE + Long.numberOfTrailingZeros(open);
                if (position >= end || !Literals.isFalse(literals[position], domain)) {
                    break;
                }
                found |= Long.lowestOneBit(open);
            }
            if (found != known) {
                closed.set(word, found);
            }
            if (open != 0) {
                return Math.min(position, end);
            }
            position = (word + 1) * Long.SIZE;
        }
        return end;
    }
}
