package org.cinch.flatzinc.translation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.constraint.NotEqual;
import org.cinch.cp.constraint.Reified;
import org.cinch.cp.constraint.Reified.Link;
import org.cinch.mip.constraint.Indicator;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;

/** Linear conditions with their guards, each in the cheapest form that says the same. */
record Linear(Model model, Variables variables, Logic logic) {
    /** How far a float must be from a side to count as beyond it: ten times the default tolerance. */
    private static final double STRICT_GAP = 1e-5;

    /** Below this, sums of whole numbers are exact. */
    static final double EXACT = 0x1p53;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    void equal(LinearExpression expression, Guards guards) {
        between(expression, 0, 0, guards);
    }

    /** An expression lies between two sides, of which one may be infinite. */
    void between(LinearExpression expression, double lower, double upper, Guards guards) {
        if (guards.holds().isFalse() && guards.fails().isFalse()) {
            return;
        }
        LinearConstraint row = expression.between(lower, upper);
        if (isIntegral(row.terms())) {
            // A side that was summed from floats may have just missed a whole number.
            ofIntegers(
                    row.terms(),
                    Math.ceil(row.lower() - Tolerances.EPSILON),
                    Math.floor(row.upper() + Tolerances.EPSILON),
                    guards);
        } else {
            ofFloats(row, guards);
        }
    }

    private void ofIntegers(LinearExpression terms, double lower, double upper, Guards guards) {
        double least = 0;
        double greatest = 0;
        double magnitude = 0;
        boolean areBinary = true;
        for (int position = 0; position < terms.size(); position++) {
            Variable variable = terms.variable(position);
            double first = terms.coefficient(position) * variable.lower();
            double second = terms.coefficient(position) * variable.upper();
            least += Math.min(first, second);
            greatest += Math.max(first, second);
            magnitude += Math.max(Math.abs(first), Math.abs(second));
            areBinary &= variable.lower() == 0 && variable.upper() == 1;
        }
        boolean isExact = magnitude < EXACT;
        if (lower > upper || (isExact && (greatest < lower || least > upper))) {
            logic.clause(List.of(guards.holds().not()));
        } else if (isExact && least >= lower && greatest <= upper) {
            logic.clause(List.of(guards.fails().not()));
        } else if (guards.holds().isTrue()) {
            model.add(terms.between(lower, upper));
        } else if (terms.size() == 1 && (areBinary || Double.isFinite(upper - lower))) {
            double first = lower / terms.coefficient(0);
            double second = upper / terms.coefficient(0);
            logic.member(
                    Operand.of(terms.variable(0)),
                    Sets.range(Math.min(first, second), Math.max(first, second)),
                    guards);
        } else if (terms.size() == 2 && areBinary && lower == upper) {
            listCases(terms, lower, guards);
        } else {
            // An equation that can fail in only one direction is an inequality, whose negation is one too.
            boolean needsLower = !isExact || least < lower;
            boolean needsUpper = !isExact || greatest > upper;
            reify(terms.between(needsLower ? lower : -INFINITY, needsUpper ? upper : INFINITY), guards);
        }
    }

    /** An equation of two binaries takes a clause for each pair of their values. */
    private void listCases(LinearExpression terms, double side, Guards guards) {
        Operand first = Operand.of(terms.variable(0));
        Operand second = Operand.of(terms.variable(1));
        List<List<Operand>> solutions = new ArrayList<>();
        List<List<Operand>> others = new ArrayList<>();
        for (int pair = 0; pair < 4; pair++) {
            double sum = (pair & 1) * terms.coefficient(0) + (pair >> 1) * terms.coefficient(1);
            (sum == side ? solutions : others)
                    .add(List.of((pair & 1) == 1 ? first : first.not(), pair >> 1 == 1 ? second : second.not()));
        }
        if (solutions.size() == 1) {
            logic.and(solutions.get(0), guards);
            return;
        }
        solutions.forEach(values -> logic.or(Logic.negated(values), Guards.implying(guards.fails())));
        others.forEach(values -> logic.or(Logic.negated(values), Guards.implying(guards.holds())));
    }

    private void reify(LinearConstraint row, Guards guards) {
        if (guards.fails().isTrue() && row.lower() == row.upper()) {
            model.add(new NotEqual(row.terms(), (long) row.lower()));
        } else if (guards.fails().isTrue() && Double.isInfinite(row.upper() - row.lower())) {
            model.add(
                    Double.isFinite(row.upper())
                            ? row.terms().atLeast(row.upper() + 1)
                            : row.terms().atMost(row.lower() - 1));
        } else {
            boolean implies = !guards.holds().isFalse();
            Operand literal = implies ? guards.holds() : guards.fails().not();
            Link link = !implies ? Link.IMPLIED_BY : guards.fails().isFalse() ? Link.IMPLIES : Link.EQUIVALENT;
            Variable binary = literal.variable() == null ? variables.plain(literal) : literal.variable();
            model.add(new Reified(binary, literal.variable() == null || literal.sign() > 0, link, row));
        }
    }

    private void ofFloats(LinearConstraint row, Guards guards) {
        imply(guards.holds(), row);
        Operand fails = guards.fails();
        if (fails.isFalse()) {
            return;
        }
        boolean hasLower = Double.isFinite(row.lower());
        boolean hasUpper = Double.isFinite(row.upper());
        Operand below = !hasLower ? Operand.FALSE : hasUpper ? variables.newTruthValue() : fails;
        Operand above = !hasUpper ? Operand.FALSE : hasLower ? variables.newTruthValue() : fails;
        if (hasLower == hasUpper) {
            logic.or(List.of(below, above), Guards.implying(fails));
        }
        imply(below, row.terms().atMost(row.lower() - gap(row.lower())));
        imply(above, row.terms().atLeast(row.upper() + gap(row.upper())));
    }

    /** On a large side, the gap must also outweigh the rounding errors that a check allows for. */
    private static double gap(double side) {
        return Double.isFinite(side) ? Math.max(STRICT_GAP, 1e-11 * Math.abs(side)) : 0;
    }

    private void imply(Operand literal, LinearConstraint row) {
        if (literal.variable() != null) {
            model.add(new Indicator(literal.variable(), literal.sign() > 0, row));
        } else if (literal.isTrue()) {
            model.add(row);
        }
    }

    private static boolean isIntegral(LinearExpression terms) {
        for (int position = 0; position < terms.size(); position++) {
            if (!terms.variable(position).isInteger() || terms.coefficient(position) % 1 != 0) {
                return false;
            }
        }
        return true;
    }
}
