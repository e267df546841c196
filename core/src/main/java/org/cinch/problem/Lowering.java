package org.cinch.problem;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;

/** Turns a model's variables into columns, its linear constraints into rows, and its objective into one to minimise. */
final class Lowering {
    /** As an exponent of two; more might overflow the objective's constant. */
    private static final int LARGEST_SCALING = 200;

    private Lowering() {}

    static Problem problem(Model model) {
        Problem.Builder builder = Problem.builder();
        VariableColumns columns = new VariableColumns(model.variables());
        for (Variable variable : model.variables()) {
            int column = builder.addColumn(variable.lower(), variable.upper(), 0, variable.isInteger());
            builder.setBranchingPriority(column, Math.max(variable.branchingPriority(), Problem.IMPLIED_INTEGER + 1));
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
                builder.addRow(columns.row(linear));
            } else {
                others.add(constraint);
            }
        }
        return builder.setConstraints(others).link(columns, factor).build();
    }

    static double objectiveFactor(Model model) {
        double largest = 0;
        QuadraticExpression products = model.quadraticObjective().orElse(null);
        LinearExpression linear = products == null ? model.objective() : products.linear();
        for (int position = 0; position < linear.size(); position++) {
            largest = Math.max(largest, Math.abs(linear.coefficient(position)));
        }
        for (int position = 0; products != null && position < products.size(); position++) {
            largest = Math.max(largest, Math.abs(products.coefficient(position)));
        }
        boolean scales =
                largest > 0 && largest < 1 && model.constraints().stream().noneMatch(ModifiableRow.class::isInstance);
        return Math.scalb(model.sense().sign(), scales ? Math.min(-Math.getExponent(largest), LARGEST_SCALING) : 0);
    }
}
