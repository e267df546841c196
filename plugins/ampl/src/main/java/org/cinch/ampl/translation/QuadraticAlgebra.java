package org.cinch.ampl.translation;

import java.util.List;
import org.cinch.ampl.nl.Operator;
import org.cinch.interval.expression.Expression;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What the MIP solver takes: polynomials of degree two, plus minima, maxima and absolute values of linear terms. Each
 * of those adds a variable for its value to the model.
 */
final class QuadraticAlgebra implements Algebra<QuadraticExpression> {
    /** A product of two long sums is not multiplied out beyond so many terms. */
    private static final long LARGEST_EXPANSION = 1_000_000;

    private final Model model;
    private final int ownVariables;

    QuadraticAlgebra(Model model) {
        this.model = model;
        ownVariables = model.variables().size();
    }

    @Override
    public QuadraticExpression of(LinearExpression linear) {
        return QuadraticExpression.builder().add(1, linear).build();
    }

    @Override
    public QuadraticExpression sum(double constant, DoubleArrayList factors, List<QuadraticExpression> parts) {
        QuadraticExpression.Builder sum = QuadraticExpression.builder().add(constant);
        for (int position = 0; position < parts.size(); position++) {
            sum.add(factors.get(position), parts.get(position));
        }
        return sum.build();
    }

    @Override
    public @Nullable QuadraticExpression apply(Operator operator, List<QuadraticExpression> operands) {
        if (operands.stream().allMatch(QuadraticAlgebra::isConstant)) {
            return fold(operator, operands);
        }
        QuadraticExpression first = operands.get(0);
        QuadraticExpression last = operands.get(operands.size() - 1);
        double constant = isConstant(last) ? last.linear().constant() : Double.NaN;
        return switch (operator) {
            case TIMES -> product(first, last);
            case DIVIDE -> Math.abs(constant) > 0 ? first.times(1 / constant) : null;
            case POWER -> power(first, constant);
            case ABS, MIN, MAX -> piecewiseLinear(operator, operands);
            default -> null;
        };
    }

    @Override
    public Constraint between(double lower, QuadraticExpression function, double upper) {
        return function.size() == 0 ? function.linear().between(lower, upper) : function.between(lower, upper);
    }

    @Override
    public void optimize(Sense sense, QuadraticExpression function) {
        model.optimize(sense, function);
    }

    private QuadraticExpression fold(Operator operator, List<QuadraticExpression> operands) {
        NonlinearAlgebra numbers = new NonlinearAlgebra(model);
        List<Expression> constants =
                operands.stream().map(operand -> numbers.of(operand.linear())).toList();
        return constant(numbers.apply(operator, constants).constant().orElseThrow());
    }

    private @Nullable QuadraticExpression power(QuadraticExpression base, double exponent) {
        return exponent == 2 ? product(base, base) : exponent == 1 ? base : exponent == 0 ? constant(1) : null;
    }

    private @Nullable QuadraticExpression product(QuadraticExpression first, QuadraticExpression second) {
        if (isConstant(first)) {
            return second.times(first.linear().constant());
        } else if (isConstant(second)) {
            return first.times(second.linear().constant());
        } else if (!isFactor(first) || !isFactor(second)) {
            return null;
        }
        LinearExpression left = first.linear();
        LinearExpression right = second.linear();
        if ((long) left.size() * right.size() <= LARGEST_EXPANSION || Math.min(left.size(), right.size()) == 1) {
            return left.times(right);
        }
        LinearExpression named = named(left);
        return named.times(left.equals(right) ? named : named(right));
    }

    /** A function's value has no bounds, which a product that is not convex would need. Its variable comes last. */
    private boolean isFactor(QuadraticExpression operand) {
        LinearExpression linear = operand.linear();
        return operand.size() == 0 && linear.variable(linear.size() - 1).index() < ownVariables;
    }

    /** A new variable that equals a sum. */
    private LinearExpression named(LinearExpression sum) {
        LinearExpression value =
                LinearExpression.term(1, model.continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        model.add(sum.minus(value).equalTo(0));
        return value;
    }

    private @Nullable QuadraticExpression piecewiseLinear(Operator operator, List<QuadraticExpression> operands) {
        if (operands.stream().anyMatch(operand -> operand.size() > 0)) {
            return null;
        }
        List<LinearExpression> linear =
                operands.stream().map(QuadraticExpression::linear).toList();
        Variable value = operator == Operator.ABS
                ? Abs.addTo(model, linear.get(0))
                : operator == Operator.MIN ? Min.addTo(model, linear) : Max.addTo(model, linear);
        return of(LinearExpression.term(1, value));
    }

    private static QuadraticExpression constant(double value) {
        return QuadraticExpression.builder().add(value).build();
    }

    private static boolean isConstant(QuadraticExpression operand) {
        return operand.size() == 0 && operand.linear().size() == 0;
    }
}
