package org.cinch.ampl.translation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.ampl.nl.Operator;
import org.cinch.interval.expression.Expression;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** The expressions of the interval solver. The functions that it lacks are stated through those that it has. */
final class NonlinearAlgebra implements Algebra<Expression> {
    private final Model model;

    NonlinearAlgebra(Model model) {
        this.model = model;
    }

    @Override
    public Expression of(LinearExpression linear) {
        return Expression.of(linear);
    }

    @Override
    public Expression sum(double constant, DoubleArrayList factors, List<Expression> parts) {
        List<Expression> terms = new ArrayList<>(List.of(Expression.of(constant)));
        for (int position = 0; position < parts.size(); position++) {
            terms.add(parts.get(position).times(factors.get(position)));
        }
        return Expression.sum(terms);
    }

    @Override
    public Expression apply(Operator operator, List<Expression> operands) {
        Expression x = operands.get(0);
        return switch (operator) {
            case TIMES -> x.times(operands.get(1));
            case DIVIDE -> x.dividedBy(operands.get(1));
            case POWER -> x.pow(operands.get(1));
            case MIN -> extreme(operands, -1);
            case MAX -> extreme(operands, 1);
            case ABS -> x.abs();
            case SQRT -> x.sqrt();
            case EXP -> x.exp();
            case LOG -> x.log();
            case LOG10 -> x.log().dividedBy(Expression.of(Math.log(10)));
            case SIN -> x.sin();
            case COS -> x.cos();
            case TAN -> x.sin().dividedBy(x.cos());
            case SINH -> x.exp().minus(x.times(-1).exp()).times(0.5);
            case COSH -> x.exp().plus(x.times(-1).exp()).times(0.5);
            case TANH -> x.times(2).exp().plus(1).pow(-1).times(-2).plus(1);
            case ASINH -> x.plus(x.squared().plus(1).sqrt()).log();
            case ACOSH -> x.plus(x.squared().minus(1).sqrt()).log();
            case ATANH -> x.plus(1).log().minus(x.times(-1).plus(1).log()).times(0.5);
            case PLUS, MINUS, NEGATE, SUM, LESS -> throw new IllegalStateException(operator + " was not expanded");
        };
    }

    @Override
    public Constraint between(double lower, Expression function, double upper) {
        return function.between(lower, upper);
    }

    @Override
    public void optimize(Sense sense, Expression function) {
        function.optimizeIn(model, sense);
    }

    /** The larger of two is {@code (a + b + |a - b|) / 2}. Halving the list keeps the nesting logarithmic. */
    private static Expression extreme(List<Expression> operands, double sign) {
        if (operands.size() == 1) {
            return operands.get(0);
        }
        Expression left = extreme(operands.subList(0, operands.size() / 2), sign);
        Expression right = extreme(operands.subList(operands.size() / 2, operands.size()), sign);
        return left.plus(right).plus(left.minus(right).abs().times(sign)).times(0.5);
    }
}
