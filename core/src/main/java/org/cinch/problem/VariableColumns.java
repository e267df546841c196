package org.cinch.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.jspecify.annotations.Nullable;

/** Where a problem has a model's variables. An index alone would take another model's variable for one of them. */
final class VariableColumns {
    private final Variable[] variables;

    /** By the variables' indices; -1 where presolve has left none. */
    private final int[] columns;

    /** Those of another model, if a reformulator has brought in variables of its own. */
    private final @Nullable VariableColumns others;

    /** Gives each variable the column of its index. */
    VariableColumns(List<Variable> variables) {
        this(variables.toArray(new Variable[0]), IntUnaryOperator.identity(), null);
    }

    private VariableColumns(Variable[] variables, IntUnaryOperator columnOfIndex, @Nullable VariableColumns others) {
        this.variables = variables;
        this.others = others;
        columns = new int[variables.length];
        Arrays.setAll(columns, columnOfIndex);
    }

    VariableColumns with(List<Variable> more, IntUnaryOperator columnOfIndex) {
        return new VariableColumns(more.toArray(new Variable[0]), columnOfIndex, this);
    }

    VariableColumns renumbered(IntUnaryOperator newColumn) {
        return new VariableColumns(
                variables,
                index -> columns[index] < 0 ? -1 : newColumn.applyAsInt(columns[index]),
                others == null ? null : others.renumbered(newColumn));
    }

    int column(Variable variable) {
        int index = variable.index();
        if (index < 0 || index >= variables.length || !variables[index].equals(variable)) {
            if (others != null) {
                return others.column(variable);
            }
            throw new IllegalArgumentException(
                    "variable '" + variable + (index < 0 ? "' has been removed" : "' belongs to another model"));
        }
        if (columns[index] < 0) {
            throw new IllegalArgumentException(
                    "variable '" + variable + "' is used by a constraint that does not list it in variables()");
        }
        return columns[index];
    }

    Row row(LinearConstraint constraint) {
        LinearExpression terms = constraint.terms();
        int[] used = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        for (int position = 0; position < used.length; position++) {
            used[position] = column(terms.variable(position));
            coefficients[position] = terms.coefficient(position);
        }
        return Row.of(constraint.lower(), used, coefficients, constraint.upper());
    }
}
