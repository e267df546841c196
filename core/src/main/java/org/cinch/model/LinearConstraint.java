package org.cinch.model;

import java.util.List;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RowCheck;
import org.jspecify.annotations.Nullable;

/**
 * A ranged row {@code lower <= terms <= upper}, made by {@link LinearExpression#between} and its kin. Once it has been
 * added to a model, it can be changed between solves.
 */
public final class LinearConstraint implements Constraint {
    private double lower;
    private double upper;
    final EditableExpression terms;

    /** Whether a side was given as a number so large that it counts as infinite. */
    final boolean lostSide;

    /** The two sides, if they were given as fractions. */
    private Rational @Nullable [] exactSides;

    private @Nullable Model owner;

    /** Only a row without terms can be in several models. */
    private boolean shared;

    LinearConstraint(double lower, LinearExpression terms, double upper, boolean lostSide) {
        this.lostSide = lostSide;
        this.lower = lower;
        this.terms = new EditableExpression(terms);
        this.upper = upper;
    }

    LinearConstraint(Rational lower, LinearExpression terms, Rational upper, boolean lostSide) {
        this(lower.doubleValue(), terms, upper.doubleValue(), lostSide);
        exactSides = new Rational[] {lower, upper};
    }

    /** Changes the sides of the {@link #terms()}. A magnitude of 1e20 or more is infinite. */
    public void setSides(double newLower, double newUpper) {
        editor().requireEditable();
        if (Double.isNaN(newLower) || Double.isNaN(newUpper)) {
            throw new IllegalArgumentException("a side of a constraint is NaN");
        }
        lower = Model.widened(newLower);
        upper = Model.widened(newUpper);
        exactSides = null;
    }

    /** Changes a variable's coefficient, which adds a term or, with 0, drops one. It takes constant time on average. */
    public void setCoefficient(Variable variable, double coefficient) {
        Model model = editor();
        model.requireEditable();
        model.requireOwn(variable);
        terms.set(variable, coefficient);
        model.useChanged(variable);
    }

    void requireIn(Model model) {
        if (!editor().equals(model)) {
            throw new IllegalArgumentException("row '" + this + "' belongs to another model");
        }
    }

    void addedTo(Model model) {
        shared |= owner != null && !owner.equals(model);
        owner = model;
    }

    private Model editor() {
        if (owner == null || shared) {
            throw new IllegalStateException("only a row that has been added to one model can be changed, but '" + this
                    + "' has been added to " + (shared ? "several" : "none"));
        }
        return owner;
    }

    /** The left-hand side, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** The terms, whose constant has been moved to the sides. */
    public LinearExpression terms() {
        return terms.get();
    }

    /** The right-hand side, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** The left-hand side as it was given; a double counts as its {@linkplain Rational#ofDecimal decimal}. */
    public Rational exactLower() {
        return exactSides == null ? Rational.ofDecimal(lower) : exactSides[0];
    }

    /** The right-hand side as it was given; a double counts as its {@linkplain Rational#ofDecimal decimal}. */
    public Rational exactUpper() {
        return exactSides == null ? Rational.ofDecimal(upper) : exactSides[1];
    }

    /** This row as one to which pricers may add columns. */
    public ModifiableRow modifiable() {
        return new ModifiableRow(this);
    }

    @Override
    public List<Variable> variables() {
        return terms().variables();
    }

    @Override
    public Lock lock(Variable variable) {
        if (Double.isFinite(lower) == Double.isFinite(upper)) {
            return Lock.BOTH;
        }
        return (terms().coefficient(variable) > 0) == Double.isFinite(upper) ? Lock.UP : Lock.DOWN;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        RowCheck check = new RowCheck();
        LinearExpression sum = terms();
        for (int position = 0; position < sum.size(); position++) {
            Variable variable = sum.variable(position);
            check.add(sum.coefficient(position), values.value(variable), variable.isInteger());
        }
        return check.isWithin(lower, upper, values.tolerances());
    }

    @Override
    public String toString() {
        return describe(lower, terms().toString(), upper);
    }

    static String describe(double lower, String terms, double upper) {
        if (lower == upper || upper == Double.POSITIVE_INFINITY) {
            return terms + (lower == upper ? " = " : " >= ") + LinearExpression.plain(lower);
        }
        String left = lower == Double.NEGATIVE_INFINITY ? "" : LinearExpression.plain(lower) + " <= ";
        return left + terms + " <= " + LinearExpression.plain(upper);
    }
}
