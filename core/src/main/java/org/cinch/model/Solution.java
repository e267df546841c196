package org.cinch.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value for each variable of a model, with the objective value that they give. */
public final class Solution implements Assignment {
    private final Model model;
    private final double[] values;
    private final Map<Column, Double> columns;
    private final double objective;

    /** Copies one value per variable, in the order of {@link Model#variables()}. */
    public Solution(Model model, double[] values) {
        this(model, values, Map.of());
    }

    /** As above, with the values of generated columns. */
    public Solution(Model model, double[] values, Map<Column, Double> columns) {
        if (values.length != model.variables().size()) {
            throw new IllegalArgumentException("a solution needs one value per variable of the model");
        }
        this.model = model;
        this.values = values.clone();
        this.columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        this.objective = model.objective().value(variable -> values[variable.index()]) + Column.totalCost(columns);
    }

    @Override
    public double value(Variable variable) {
        model.requireOwn(variable);
        if (variable.index() >= values.length) {
            throw new IllegalArgumentException("variable '" + variable + "' was added after this solution was found");
        }
        return values[variable.index()];
    }

    @Override
    public Map<Column, Double> columns() {
        return columns;
    }

    /** The value of each variable that the model had when it was solved. */
    public Map<Variable, Double> values() {
        Map<Variable, Double> all = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            all.put(model.variables().get(index), values[index]);
        }
        return all;
    }

    /** How far a row's activity is from the nearer of its sides. */
    public double slack(LinearConstraint row) {
        double activity = row.terms().value(this);
        return Math.min(activity - row.lower(), row.upper() - activity);
    }

    /** The objective value, in the model's own sense. */
    public double objective() {
        return objective;
    }
}
