package org.cinch.mip.cplex;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.Numeral;

/** What relations to numbers leave of the real line, for a row or a variable. */
record Sides(Numeral lower, Numeral upper) {
    static final Sides NONE = new Sides(Numeral.MINUS_INFINITY, Numeral.INFINITY);

    /** These sides, with one or both replaced as in {@code x <= value}. */
    Sides with(Token relation, Numeral value) {
        return new Sides(relation == Token.AT_MOST ? lower : value, relation == Token.AT_LEAST ? upper : value);
    }

    Sides requireMeetable(TextSource source, long line) throws InputException {
        if (lower.value() == Double.POSITIVE_INFINITY || upper.value() == Double.NEGATIVE_INFINITY) {
            throw source.error(line, "no number can meet an infinite limit on this side");
        }
        return this;
    }
}
