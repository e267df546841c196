package org.cinch.cp.argument;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/** The checks that the constraints make of their arguments, and the reading of integer variables. */
public final class Integers {
    /** The greatest magnitude of a constant. */
    public static final long LARGEST = 1_000_000_000_000_000L;

    private Integers() {}

    public static Variable integer(Variable variable) {
        if (!variable.isInteger()) {
            throw new IllegalArgumentException("variable '" + variable + "' must be an integer");
        }
        return variable;
    }

    public static List<Variable> integers(List<Variable> variables) {
        variables.forEach(Integers::integer);
        return List.copyOf(variables);
    }

    public static Variable binary(Variable variable) {
        if (!variable.isInteger() || variable.lower() < 0 || variable.upper() > 1) {
            throw new IllegalArgumentException("variable '" + variable + "' must be binary");
        }
        return variable;
    }

    /** An expression of integer variables whose coefficients and constant are whole. */
    public static LinearExpression whole(LinearExpression expression) {
        for (int position = 0; position <= expression.size(); position++) {
            double number = position < expression.size() ? expression.coefficient(position) : expression.constant();
            if (number != Math.rint(number)) {
                throw new IllegalArgumentException("'" + expression + "' must have whole coefficients");
            }
        }
        expression.variables().forEach(Integers::integer);
        return expression;
    }

    public static long exact(long value) {
        if (value < -LARGEST || value > LARGEST) {
            throw new IllegalArgumentException("the value " + value + " is beyond the exact range of 1e15");
        }
        return value;
    }

    /** A copy of some values. */
    public static long[] exact(long[] values) {
        for (long value : values) {
            exact(value);
        }
        return values.clone();
    }

    public static long value(Variable variable, Assignment values) {
        return Math.round(values.value(variable));
    }

    /** The position that a variable's value names among so many that are numbered from the first, or else -1. */
    public static int position(Variable variable, Assignment values, int first, int count) {
        long value = value(variable, values);
        return value >= first && value < (long) first + count ? (int) (value - first) : -1;
    }
}
