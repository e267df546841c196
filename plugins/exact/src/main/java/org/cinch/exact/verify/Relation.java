package org.cinch.exact.verify;

import java.util.BitSet;
import org.cinch.numerics.Rational;

/**
 * What the format calls a constraint.
 *
 * @param sense 1 for {@code terms >= side}, -1 for {@code terms <= side}, and 0 for an equation
 */
record Relation(Terms terms, int sense, Rational side) {
    /** Whether this has no terms, and is false. */
    boolean isAbsurd() {
        return terms.size() == 0 && (sense == 0 ? !side.isZero() : side.signum() == sense);
    }

    /** Whether another follows from this at sight. */
    boolean dominates(Relation other) {
        if (isAbsurd()) {
            return true;
        }
        int order = Integer.signum(side.compareTo(other.side));
        return (sense == 0 || sense == other.sense)
                && (order == 0 || order == other.sense)
                && terms.equals(other.terms);
    }

    /** Whether this is {@code terms <= b} and another is {@code terms >= b + 1}, so that each solution meets one. */
    boolean splitsWith(Relation above, BitSet integers) {
        return sense < 0
                && side.isInteger()
                && terms.isWhole(integers)
                && above.equals(new Relation(terms, 1, side.add(Rational.ONE)));
    }
}
