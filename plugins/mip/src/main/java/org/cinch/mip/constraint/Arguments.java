package org.cinch.mip.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The checks that the stock constraints make of their variables. */
final class Arguments {
    private Arguments() {}

    static Variable binary(Variable variable) {
        if (!variable.isInteger() || variable.lower() < 0 || variable.upper() > 1) {
            throw new IllegalArgumentException("variable '" + variable + "' must be binary");
        }
        return variable;
    }

    static List<Variable> binaries(List<Variable> variables) {
        variables.forEach(Arguments::binary);
        return List.copyOf(variables);
    }

    static List<Variable> distinct(List<Variable> variables) {
        Set<Variable> seen = new HashSet<>();
        for (Variable variable : variables) {
            if (!seen.add(variable)) {
                throw new IllegalArgumentException("variable '" + variable + "' is listed twice");
            }
        }
        return List.copyOf(variables);
    }

    /** One variable followed by others. */
    static List<Variable> joined(Variable first, List<Variable> others) {
        List<Variable> all = new ArrayList<>(List.of(first));
        all.addAll(others);
        return all;
    }

    /** A function's result followed by the other variables of its operands, each once. */
    static List<Variable> ofFunction(Variable result, List<LinearExpression> operands) {
        Set<Variable> all = new LinkedHashSet<>(List.of(result));
        operands.forEach(operand -> all.addAll(operand.variables()));
        return List.copyOf(all);
    }

    static List<LinearExpression> operands(List<LinearExpression> operands) {
        if (operands.isEmpty()) {
            throw new IllegalArgumentException("a minimum or maximum needs at least one operand");
        }
        return List.copyOf(operands);
    }

    /** Adds a free variable with the constraint that makes it a function's result; or neither, if that is refused. */
    static Variable addResult(Model model, Function<Variable, Constraint> function) {
        Variable result = model.continuous(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        try {
            model.add(function.apply(result));
        } catch (IllegalArgumentException refused) {
            model.removeVariables(List.of(result));
            throw refused;
        }
        return result;
    }

    /** Whether a result is the largest of some operands, or with a sign of -1 the smallest. */
    static boolean isExtreme(Variable result, List<LinearExpression> operands, double sign, Assignment values) {
        double largest = Double.NEGATIVE_INFINITY;
        double magnitude = 0;
        for (LinearExpression operand : operands) {
            largest = Math.max(largest, sign * operand.value(values));
            magnitude = Math.max(magnitude, magnitude(operand, values));
        }
        return values.tolerances().isWithin(sign * values.value(result), largest, largest, magnitude);
    }

    static double magnitude(LinearExpression expression, Assignment values) {
        double magnitude = Math.abs(expression.constant());
        for (int position = 0; position < expression.size(); position++) {
            magnitude += Math.abs(expression.coefficient(position) * values.value(expression.variable(position)));
        }
        return magnitude;
    }

    static boolean isTrue(Variable binary, Assignment values) {
        return values.value(binary) > 0.5;
    }

    static boolean isZero(Variable variable, Assignment values) {
        return Math.abs(values.value(variable)) <= values.tolerances().feasibility();
    }
}
