package org.cinch.problem;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;

/** Turns a model's variables into columns, its linear constraints into rows, and its objective into one to minimise. */
final class Lowering {
    /** As an exponent of two; more might overflow the objective's constant. */
    private static final int LARGEST_SCALING = 200;

    private Lowering() {}

    static Problem problem(Model model) {
        Problem.Builder builder = Problem.builder();
        int[] columnOfVariable = new int[model.variables().size()];
        for (Variable variable : model.variables()) {
            int column = builder.addColumn(variable.lower(), variable.upper(), 0, variable.isInteger());
            builder.setBranchingPriority(column, Math.max(variable.branchingPriority(), Problem.IMPLIED_INTEGER + 1));
            columnOfVariable[variable.index()] = column;
        }
        LinearExpression objective = model.objective();
        double factor = objectiveFactor(model);
        for (int position = 0; position < objective.size(); position++) {
            builder.setCost(objective.variable(position).index(), factor * objective.coefficient(position));
        }
        builder.setOffset(factor * objective.constant());
        List<Constraint> others = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint linear) {
                builder.addRow(row(linear, columnOfVariable));
            } else {
                others.add(constraint);
            }
        }
        return builder.setConstraints(others).link(columnOfVariable, factor).build();
    }

    static double objectiveFactor(Model model) {
        double largest = 0;
        for (int position = 0; position < model.objective().size(); position++) {
            largest = Math.max(largest, Math.abs(model.objective().coefficient(position)));
        }
        boolean scales =
                largest > 0 && largest < 1 && model.constraints().stream().noneMatch(ModifiableRow.class::isInstance);
        return Math.scalb(model.sense().sign(), scales ? Math.min(-Math.getExponent(largest), LARGEST_SCALING) : 0);
    }

    static int column(Variable variable, int[] columnOfVariable) {
        int column = variable.index() < columnOfVariable.length ? columnOfVariable[variable.index()] : -1;
        if (column < 0) {
            throw new IllegalArgumentException(
                    "variable '" + variable + "' is used by a constraint that does not list it in variables()");
        }
        return column;
    }

    static Row row(LinearConstraint constraint, int[] columnOfVariable) {
        LinearExpression terms = constraint.terms();
        int[] columns = new int[terms.size()];
        double[] coefficients = new double[terms.size()];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = column(terms.variable(position), columnOfVariable);
            coefficients[position] = terms.coefficient(position);
        }
        return Row.of(constraint.lower(), columns, coefficients, constraint.upper());
    }
}
