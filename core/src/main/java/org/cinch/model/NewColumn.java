package org.cinch.model;

import java.util.Map;

/** The cost and the coefficients of a variable that is yet to be added. */
record NewColumn(double cost, Map<LinearConstraint, ? extends Number> rows) {
    /** All is checked first, so that a refusal leaves the model as it was. */
    Variable addTo(Model model, String name, boolean integer, double lower, double upper) {
        rows.forEach((row, coefficient) -> {
            row.requireIn(model);
            LinearExpression.Builder.finite(coefficient.doubleValue());
        });
        boolean hasCost = LinearExpression.Builder.finite(cost) != 0;
        if (hasCost) {
            model.requireLinearObjective();
        }
        Variable variable = model.addVariable(name, integer, lower, upper, null);
        if (hasCost) {
            variable.setCost(cost);
        }
        rows.forEach((row, coefficient) -> row.setCoefficient(variable, coefficient.doubleValue()));
        return variable;
    }
}
