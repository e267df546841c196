package org.cinch.model;

import java.util.List;
import org.cinch.numerics.RowCheck;

/** A ranged row {@code lower <= terms <= upper}, made by {@link LinearExpression#between} and its kin. */
public final class LinearConstraint implements Constraint {
    private final double lower;
    private final LinearExpression terms;
    private final double upper;

    /** Whether a side was given as a number so large that it counts as infinite. */
    final boolean lostSide;

    LinearConstraint(double lower, LinearExpression terms, double upper, boolean lostSide) {
        this.lostSide = lostSide;
        this.lower = lower;
        this.terms = terms;
        this.upper = upper;
    }

    /** The left-hand side, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** The terms, whose constant has been moved to the sides. */
    public LinearExpression terms() {
        return terms;
    }

    /** The right-hand side, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** This row as one to which pricers may add columns. */
    public ModifiableRow modifiable() {
        return new ModifiableRow(this);
    }

    @Override
    public List<Variable> variables() {
        return terms.variables();
    }

    @Override
    public Lock lock(Variable variable) {
        if (Double.isFinite(lower) == Double.isFinite(upper)) {
            return Lock.BOTH;
        }
        return (terms.coefficient(variable) > 0) == Double.isFinite(upper) ? Lock.UP : Lock.DOWN;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        RowCheck check = new RowCheck();
        for (int position = 0; position < terms.size(); position++) {
            Variable variable = terms.variable(position);
            check.add(terms.coefficient(position), values.value(variable), variable.isInteger());
        }
        return check.isWithin(lower, upper, values.tolerances());
    }

    @Override
    public String toString() {
        return describe(lower, terms.toString(), upper);
    }

    static String describe(double lower, String terms, double upper) {
        if (lower == upper || upper == Double.POSITIVE_INFINITY) {
            return terms + (lower == upper ? " = " : " >= ") + LinearExpression.plain(lower);
        }
        String left = lower == Double.NEGATIVE_INFINITY ? "" : LinearExpression.plain(lower) + " <= ";
        return left + terms + " <= " + LinearExpression.plain(upper);
    }
}
