package org.cinch.ojalgo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** One of ojAlgo's models as Cinch's, as ojAlgo's presolve has left it but without its scaling. */
final class ModelCopy {
    final ExpressionsBasedModel original;
    final Model model = new Model("ojAlgo");

    /** In the original's order. */
    final List<Variable> variables = new ArrayList<>();

    final List<Row> rows = new ArrayList<>();

    /** A linear constraint with the expression that it stands for. */
    record Row(Expression original, LinearConstraint copy) {}

    ModelCopy(ExpressionsBasedModel original) {
        this.original = original;
        // In a model that has been relaxed softly, the variables still say that they are integers.
        boolean relaxed = !original.isAnyVariableInteger();
        for (org.ojalgo.optimisation.Variable variable : original.getVariables()) {
            variables.add(
                    variable.isInteger() && !relaxed
                            ? model.integer(lower(variable), upper(variable))
                            : model.continuous(lower(variable), upper(variable)));
        }
        for (Expression constraint : original.constraints().toList()) {
            if (constraint.isAnyQuadraticFactorNonZero()) {
                model.add(constraint.getName(), quadratic(constraint).between(lower(constraint), upper(constraint)));
            } else {
                LinearConstraint row = linear(constraint).between(lower(constraint), upper(constraint));
                rows.add(new Row(constraint, model.add(constraint.getName(), row)));
            }
        }
        Expression objective = original.objective();
        double constant = objective.evaluate(ArrayR256.make(variables.size())).doubleValue();
        model.optimize(
                original.getOptimisationSense() == Optimisation.Sense.MAX ? Sense.MAXIMIZE : Sense.MINIMIZE,
                quadratic(objective).plus(constant));
    }

    boolean hasIntegers() {
        return variables.stream().anyMatch(Variable::isInteger);
    }

    /** The values to start from, or none. Presolve gives some variables values, so a few are no sign of a start. */
    Map<Variable, Double> start(Optimisation.@Nullable Result candidate) {
        Map<Variable, Double> start = new LinkedHashMap<>();
        for (Variable variable : variables) {
            BigDecimal value = candidate != null
                    ? candidate.get(variable.index())
                    : original.getVariable(variable.index()).getValue();
            if (value != null) {
                start.put(variable, value.doubleValue());
            } else if (variable.isInteger()) {
                return Map.of();
            }
        }
        return hasIntegers() ? start : Map.of();
    }

    private LinearExpression linear(Expression expression) {
        LinearExpression.Builder sum = LinearExpression.builder();
        expression
                .getLinearEntrySet()
                .forEach(term -> sum.add(term.getValue().doubleValue(), variables.get(term.getKey().index)));
        return sum.build();
    }

    private QuadraticExpression quadratic(Expression expression) {
        QuadraticExpression.Builder sum = QuadraticExpression.builder().add(1, linear(expression));
        expression
                .getQuadraticEntrySet()
                .forEach(term -> sum.add(
                        term.getValue().doubleValue(),
                        variables.get(term.getKey().row),
                        variables.get(term.getKey().column)));
        return sum.build();
    }

    private static double lower(ModelEntity<?> entity) {
        return entity.getLowerLimit(false, Double.NEGATIVE_INFINITY);
    }

    private static double upper(ModelEntity<?> entity) {
        return entity.getUpperLimit(false, Double.POSITIVE_INFINITY);
    }
}
