package org.cinch.cp.encoding;

import org.cinch.cp.constraint.Element;
import org.cinch.search.Literals;

/**
 * Carries holes from one variable to another, where a constraint may make them equal or different. This takes clauses
 * for each value, so it is done only for variables that are small or have literals anyway, and within a budget.
 */
final class Equalities {
    private static final int SMALL_DOMAIN = 24;
    private static final int MOST_CLAUSES = 1_000_000;
    /** An element constraint gets clauses for up to this many pairs of an entry and a value. */
    private static final int MOST_ELEMENT_PAIRS = 4096;

    private final Encoding encoding;
    private final Formula formula;
    private final int firstClause;

    Equalities(Encoding encoding) {
        this.encoding = encoding;
        formula = encoding.formula;
        firstClause = formula.clauseCount();
    }

    /** Gives an element constraint, whose bounds are propagated in any case, the clauses for its result's values. */
    void strengthen(Element element) {
        ValueLiterals result = encoding.of(element.result());
        ValueLiterals index = encoding.of(element.index());
        if (result.size() > 2 && result.isEnumerated() && result.size() * index.size() <= MOST_ELEMENT_PAIRS) {
            for (long value : index.values()) {
                ValueLiterals entry = encoding.of(element.entries().get((int) (value - element.first())));
                if (isAffordable(entry)) {
                    implyEqual(index.equal(value), result, entry, 0);
                }
            }
        }
    }

    private boolean isAffordable(ValueLiterals variable) {
        return (variable.size() <= SMALL_DOMAIN || variable.isEnumerated())
                && formula.clauseCount() - firstClause + variable.size() <= MOST_CLAUSES;
    }

    /** A literal implies that the first variable is the second plus an offset. */
    private void implyEqual(int literal, ValueLiterals first, ValueLiterals second, long offset) {
        implyImages(literal, first, second, offset);
        implyImages(literal, second, first, -offset);
    }

    private void implyImages(int literal, ValueLiterals first, ValueLiterals second, long offset) {
        for (long value : first.values()) {
            formula.addClause(
                    Literals.negation(literal), Literals.negation(first.equal(value)), second.equal(value - offset));
        }
    }
}
