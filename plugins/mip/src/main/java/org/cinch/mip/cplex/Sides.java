package org.cinch.mip.cplex;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** What relations to numbers leave of the real line, for a row or a variable. */
record Sides(double lower, double upper) {
    static final Sides NONE = new Sides(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** These sides, with one or both replaced as in {@code x <= value}. */
    Sides with(Token relation, double value) {
        return new Sides(relation == Token.AT_MOST ? lower : value, relation == Token.AT_LEAST ? upper : value);
    }

    Sides requireMeetable(TextSource source, long line) throws InputException {
        if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw source.error(line, "no number can meet an infinite limit on this side");
        }
        return this;
    }
}
