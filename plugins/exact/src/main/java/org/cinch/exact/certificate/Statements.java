package org.cinch.exact.certificate;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Fact;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalRow;

/** VIPR's constraint format, without the name: the relation, the side and the terms. */
final class Statements {
    private Statements() {}

    static void append(StringBuilder text, Fact fact) {
        if (fact instanceof Bound bound) {
            text.append(bound.isReversed() ? "G " : "L ").append(bound.exact());
            text.append(" 1 ").append(bound.column()).append(" 1");
        } else if (fact instanceof Inequality inequality) {
            boolean reversed = inequality.isReversed();
            Terms terms = reversed ? inequality.terms().negated() : inequality.terms();
            text.append(reversed ? "G " : "L ")
                    .append(reversed ? inequality.side().negate() : inequality.side());
            appendTerms(text.append(' '), terms.size(), terms::column, terms::coefficient);
        } else if (fact instanceof Claim claim) {
            text.append(
                    switch (claim.relation()) {
                        case AT_MOST -> "L ";
                        case EQUAL -> "E ";
                        case AT_LEAST -> "G ";
                    });
            text.append(claim.side()).append(' ');
            RationalRow row = claim.terms();
            if (row == null) {
                text.append("OBJ");
            } else {
                appendTerms(text, row.size(), row::column, row::coefficient);
            }
        }
    }

    /** Appends a sparse vector: the number of entries, and then the index and value of each. */
    static void appendTerms(StringBuilder text, int size, IntUnaryOperator columns, IntFunction<Rational> values) {
        text.append(size);
        for (int position = 0; position < size; position++) {
            text.append(' ').append(columns.applyAsInt(position)).append(' ').append(values.apply(position));
        }
    }
}
