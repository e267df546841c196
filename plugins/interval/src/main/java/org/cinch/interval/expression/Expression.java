package org.cinch.interval.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cinch.interval.arithmetic.Curve;
import org.cinch.interval.arithmetic.Elementary;
import org.cinch.interval.arithmetic.Power;
import org.cinch.interval.arithmetic.Sinusoid;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/**
 * An immutable real function of a model's variables. A point at which any part of it is undefined, as by a division by
 * zero, satisfies no constraint on it.
 *
 * <p>Constants are combined in double precision as it is built, and terms that cancel vanish. A method throws {@link
 * IllegalArgumentException} if a constant would not be finite, or if operations would nest over 1000 deep; sums add no
 * depth to each other.
 */
public final class Expression {
    private final WeightedAtoms terms;

    private Expression(WeightedAtoms terms) {
        this.terms = terms;
    }

    /** A variable. */
    public static Expression of(Variable variable) {
        return new Expression(WeightedAtoms.of(new Atom.Leaf(variable)));
    }

    /** A constant. */
    public static Expression of(double constant) {
        return new Expression(WeightedAtoms.of(constant));
    }

    /** A linear expression. */
    public static Expression of(LinearExpression linear) {
        List<Expression> parts = new ArrayList<>(List.of(of(linear.constant())));
        for (int position = 0; position < linear.size(); position++) {
            parts.add(of(linear.variable(position)).times(linear.coefficient(position)));
        }
        return sum(parts);
    }

    /** The sum of many, which is faster than adding them one by one. */
    public static Expression sum(List<Expression> parts) {
        List<WeightedAtoms> all = new ArrayList<>();
        for (Expression part : parts) {
            all.add(part.terms);
        }
        return new Expression(WeightedAtoms.sum(all));
    }

    /** This plus another. */
    public Expression plus(Expression other) {
        return sum(List.of(this, other));
    }

    /** This plus a constant. */
    public Expression plus(double constant) {
        return plus(of(constant));
    }

    /** This minus another. */
    public Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    /** This minus a constant. */
    public Expression minus(double constant) {
        return plus(-constant);
    }

    /** This times another. */
    public Expression times(Expression other) {
        return new Expression(terms.times(other.terms));
    }

    /** This times a constant. */
    public Expression times(double factor) {
        return times(of(factor));
    }

    /** This over another. */
    public Expression dividedBy(Expression divisor) {
        return terms.isConstant() && divisor.terms.isConstant()
                ? of(terms.constant / divisor.terms.constant)
                : times(divisor.pow(-1));
    }

    /** This to a constant power. A fractional power is undefined below zero. */
    public Expression pow(double exponent) {
        if (exponent != 0 && !(Math.abs(exponent) >= 1e-6 && Math.abs(exponent) <= 1e6)) {
            throw new IllegalArgumentException("the exponent " + exponent + " is not of a size from 1e-6 to 1e6");
        }
        return exponent == 0 ? of(1) : exponent == 1 ? this : apply(new Power(exponent));
    }

    /** This to a power. Unless the exponent is constant, this must be positive. */
    public Expression pow(Expression exponent) {
        return exponent.terms.isConstant()
                ? pow(exponent.terms.constant)
                : log().times(exponent).exp();
    }

    /** The square. */
    public Expression squared() {
        return pow(2);
    }

    /** The square root. */
    public Expression sqrt() {
        return pow(0.5);
    }

    /** The exponential. */
    public Expression exp() {
        return apply(Elementary.EXP);
    }

    /** The natural logarithm. */
    public Expression log() {
        return apply(Elementary.LOG);
    }

    /** The sine, of radians. */
    public Expression sin() {
        return apply(Sinusoid.SIN);
    }

    /** The cosine, of radians. */
    public Expression cos() {
        return apply(Sinusoid.COS);
    }

    /** The absolute value. */
    public Expression abs() {
        return apply(Elementary.ABS);
    }

    /** The value, if no variable is left in it. */
    public OptionalDouble constant() {
        return terms.isConstant() ? OptionalDouble.of(terms.constant) : OptionalDouble.empty();
    }

    /** The constraint that this is at most a value. */
    public Constraint atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** The constraint that this is at least a value. */
    public Constraint atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** The constraint that this has a value. */
    public Constraint equalTo(double value) {
        return between(value, value);
    }

    /** The constraint that this lies between two values. If this is linear, so is the constraint. */
    public Constraint between(double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("no value lies between " + lower + " and " + upper);
        }
        LinearExpression linear = terms.linear();
        return linear != null ? linear.between(lower, upper) : Flattening.constraint(lower, terms, upper);
    }

    /** Makes this the objective of a model, to be minimised. See {@link #optimizeIn}. */
    public void minimizeIn(Model model) {
        optimizeIn(model, Sense.MINIMIZE);
    }

    /** Makes this the objective of a model, to be maximised. See {@link #optimizeIn}. */
    public void maximizeIn(Model model) {
        optimizeIn(model, Sense.MAXIMIZE);
    }

    /**
     * Makes this the objective of a model. Unless it is linear, the model gains a variable and an equation that defines
     * it. Both are named {@code objective}, with underscores added if a variable has that name. The equation
     * leaves the model with the objective, unless the variable is {@linkplain Model#define used elsewhere}.
     */
    public void optimizeIn(Model model, Sense sense) {
        LinearExpression linear = terms.linear();
        if (linear == null) {
            String name = "objective";
            while (model.variable(name).isPresent()) {
                name += "_";
            }
            linear = LinearExpression.term(
                    1, model.define(name, value -> minus(of(value)).equalTo(0)));
        }
        model.optimize(sense, linear);
    }

    private Expression apply(Curve curve) {
        return terms.isConstant()
                ? of(curve.at(terms.constant))
                : new Expression(WeightedAtoms.of(new Atom.Applied(curve, terms)));
    }
}
