package org.cinch.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cinch.numerics.CompensatedSum;

/**
 * A ranged row {@code lower <= terms <= upper} with products, made by {@link QuadraticExpression#between} and its kin.
 */
public final class QuadraticConstraint implements Constraint {
    private final double lower;
    private final QuadraticExpression terms;
    private final double upper;
    private final List<Variable> variables;

    QuadraticConstraint(double lower, QuadraticExpression terms, double upper) {
        this.lower = lower;
        this.terms = terms;
        this.upper = upper;
        Set<Variable> distinct = new LinkedHashSet<>(terms.linear().variables());
        for (int position = 0; position < terms.size(); position++) {
            distinct.add(terms.first(position));
            distinct.add(terms.second(position));
        }
        variables = List.copyOf(distinct);
    }

    /** The left-hand side, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** The terms, whose constant has been moved to the sides. */
    public QuadraticExpression terms() {
        return terms;
    }

    /** The right-hand side, which may be infinite. */
    public double upper() {
        return upper;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        CompensatedSum sum = new CompensatedSum();
        double magnitude = 0;
        LinearExpression linear = terms.linear();
        for (int position = 0; position < linear.size(); position++) {
            double term = linear.coefficient(position) * values.value(linear.variable(position));
            sum.add(term);
            magnitude += Math.abs(term);
        }
        for (int position = 0; position < terms.size(); position++) {
            double term = terms.coefficient(position)
                    * values.value(terms.first(position))
                    * values.value(terms.second(position));
            sum.add(term);
            magnitude += Math.abs(term);
        }
        return values.tolerances().isWithin(sum.value(), lower, upper, magnitude);
    }

    @Override
    public String toString() {
        return LinearConstraint.describe(lower, terms.toString(), upper);
    }
}
