package org.cinch.flatzinc.translation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Expression;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Program.Output;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/** What a FlatZinc program asks to be printed of a solution. */
public final class Outputs {
    private final List<Output> outputs;
    private final Variables variables;

    Outputs(List<Output> outputs, Variables variables) {
        this.outputs = outputs;
        this.variables = variables;
    }

    /** The variables on which the printed form of a solution depends. */
    public List<Variable> variables() {
        Set<Variable> printed = new LinkedHashSet<>();
        for (Output output : outputs) {
            for (Expression element : output.elements()) {
                Variable variable = element instanceof Scalar scalar
                        ? variables.operand(scalar).variable()
                        : null;
                if (variable != null) {
                    printed.add(variable);
                }
            }
        }
        return List.copyOf(printed);
    }

    /** A line for each output, as in a MiniZinc data file. */
    public String print(Assignment solution) {
        StringBuilder text = new StringBuilder();
        for (Output output : outputs) {
            boolean isArray = !output.dimensions().isEmpty();
            text.append(output.name()).append(" = ");
            if (isArray) {
                text.append("array").append(output.dimensions().size()).append("d(");
                output.dimensions().forEach(range -> text.append(print(range)).append(", "));
                text.append('[');
            }
            String separator = "";
            for (Expression element : output.elements()) {
                text.append(separator).append(print(element, output.type(), solution));
                separator = ", ";
            }
            text.append(isArray ? "]);\n" : ";\n");
        }
        return text.toString();
    }

    private String print(Expression element, Type type, Assignment solution) {
        if (element instanceof IntegerSet set) {
            return print(set.values());
        }
        double value = variables.operand((Scalar) element).value(solution);
        return switch (type) {
            case BOOL -> Boolean.toString(value > 0.5);
            case INT -> Long.toString(Math.round(value));
            case FLOAT -> Double.toString(value + 0.0);
        };
    }

    private static String print(ValueSet set) {
        StringJoiner ranges = new StringJoiner(" union ").setEmptyValue("1..0");
        for (int range = 0; range < set.rangeCount(); range++) {
            ranges.add(set.lower(range) + ".." + set.upper(range));
        }
        return ranges.toString();
    }
}
