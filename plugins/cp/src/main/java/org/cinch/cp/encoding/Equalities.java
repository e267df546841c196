package org.cinch.cp.encoding;

import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Reified;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.search.Literals;

/**
 * Carries holes from one variable to another, where a constraint may make them equal or different. This takes clauses
 * for each value, so it is done only for variables that are small or have literals anyway, and within a budget.
 */
final class Equalities {
    private static final int SMALL_DOMAIN = 24;
    /** Beyond this many values, bounds can refute an equation well before a variable is fixed, as clauses need. */
    private static final int TINY_DOMAIN = 3;

    private static final int MOST_CLAUSES = 1_000_000;
    /** An element constraint gets clauses for up to this many pairs of an entry and a value. */
    private static final int MOST_ELEMENT_PAIRS = 4096;
    /** Such a coefficient times any value is within the range of a long. */
    private static final double LARGEST_COEFFICIENT = 1000;

    private final Encoding encoding;
    private final DraftClauses formula;
    private final int firstClause;

    Equalities(Encoding encoding) {
        this.encoding = encoding;
        formula = encoding.formula;
        firstClause = formula.clauseCount();
    }

    /** Whether a constraint is about an equation of one or two variables. */
    static boolean isShort(Constraint constraint) {
        if (constraint instanceof Reified reified) {
            LinearConstraint condition = reified.condition();
            return condition.lower() == condition.upper() && isShort(condition.terms(), condition.lower());
        }
        return constraint instanceof NotEqual unequal && isShort(unequal.expression(), side(unequal));
    }

    /** Adds the clauses that pay for a constraint, and returns whether they replace it. */
    boolean add(Constraint constraint) {
        if (!isShort(constraint)) {
            return false;
        }
        if (constraint instanceof Reified reified) {
            int truth = encoding.truth(reified.binary());
            int literal = reified.value() ? truth : Literals.negation(truth);
            return add(
                    reified.condition().terms(),
                    (long) reified.condition().lower(),
                    reified.link() == Reified.Link.IMPLIED_BY ? DraftClauses.FALSE : literal,
                    reified.link() == Reified.Link.IMPLIES ? DraftClauses.FALSE : Literals.negation(literal));
        }
        NotEqual unequal = (NotEqual) constraint;
        return add(unequal.expression(), (long) side(unequal), DraftClauses.FALSE, DraftClauses.TRUE);
    }

    /** Gives an element constraint, whose bounds are propagated in any case, the clauses for its result's values. */
    void strengthen(Element element) {
        ValueLiterals result = encoding.of(element.result());
        ValueLiterals index = encoding.of(element.index());
        if (result.size() > 2 && result.isEnumerated() && result.size() * index.size() <= MOST_ELEMENT_PAIRS) {
            for (long value : index.values()) {
                ValueLiterals entry = encoding.of(element.entries().get((int) (value - element.first())));
                if (isAffordable(entry)) {
                    imply(index.equal(value), new Equation(result, 1, entry, -1, 0));
                }
            }
        }
    }

    /** One literal implies that some terms equal a side, and another that they don't. */
    private boolean add(LinearExpression terms, long side, int forEqual, int forUnequal) {
        ValueLiterals first = encoding.of(terms.variable(0));
        long coefficient = (long) terms.coefficient(0);
        if (terms.size() == 1) {
            tie(side % coefficient == 0 ? first.equal(side / coefficient) : DraftClauses.FALSE, forEqual, forUnequal);
            return true;
        }
        ValueLiterals second = encoding.of(terms.variable(1));
        boolean boundsSuffice = forUnequal == DraftClauses.FALSE && !(first.isEnumerated() && second.isEnumerated());
        if (boundsSuffice || !isAffordable(first) || !isAffordable(second)) {
            return false;
        }
        Equation equation = new Equation(first, coefficient, second, (long) terms.coefficient(1), side);
        if (forEqual != DraftClauses.FALSE) {
            imply(forEqual, equation);
        }
        for (long value : first.values()) {
            int partner = equation.partner(value);
            if (partner != DraftClauses.FALSE) {
                formula.addClause(
                        Literals.negation(forUnequal),
                        Literals.negation(first.equal(value)),
                        Literals.negation(partner));
            }
        }
        return forEqual == DraftClauses.FALSE || Math.min(first.size(), second.size()) <= TINY_DOMAIN;
    }

    private void tie(int equal, int forEqual, int forUnequal) {
        if (forEqual == Literals.negation(forUnequal)) {
            formula.equate(equal, forEqual);
        } else {
            formula.addClause(Literals.negation(forEqual), equal);
            formula.addClause(Literals.negation(forUnequal), Literals.negation(equal));
        }
    }

    private boolean isAffordable(ValueLiterals variable) {
        return (variable.size() <= SMALL_DOMAIN || variable.isEnumerated())
                && formula.clauseCount() - firstClause + variable.size() <= MOST_CLAUSES;
    }

    private void imply(int literal, Equation equation) {
        for (Equation direction : List.of(equation, equation.swapped())) {
            for (long value : direction.variable().values()) {
                formula.addClause(
                        Literals.negation(literal),
                        Literals.negation(direction.variable().equal(value)),
                        direction.partner(value));
            }
        }
    }

    private static double side(NotEqual unequal) {
        return (double) unequal.value() - unequal.expression().constant();
    }

    private static boolean isShort(LinearExpression terms, double side) {
        return (terms.size() == 1 || terms.size() == 2)
                && Math.abs(terms.coefficient(0)) <= LARGEST_COEFFICIENT
                && Math.abs(terms.coefficient(terms.size() - 1)) <= LARGEST_COEFFICIENT
                && side == Math.rint(side)
                && Math.abs(side) <= (double) Integers.LARGEST;
    }
}
