package org.cinch.mip.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.model.Assignment;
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

    static boolean isTrue(Variable binary, Assignment values) {
        return values.value(binary) > 0.5;
    }

    static boolean isZero(Variable variable, Assignment values) {
        return Math.abs(values.value(variable)) <= values.tolerances().feasibility();
    }
}
