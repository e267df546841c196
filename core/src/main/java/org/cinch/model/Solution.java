package org.cinch.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value for each variable of a model, with the objective value that they give. */
public final class Solution implements Assignment {
    private final Model model;

    /** Those of the time, since a removal changes the indices. */
    private final Variable[] variables;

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
        this.variables = model.variables().toArray(new Variable[0]);
        this.values = values.clone();
        this.columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        this.objective = model.objective().value(variable -> values[variable.index()]) + Column.totalCost(columns);
    }

    @Override
    public double value(Variable variable) {
        int index = variable.index;
        if (index < 0 || index >= variables.length || !variables[index].equals(variable)) {
            index = Arrays.binarySearch(variables, variable, Comparator.comparingInt(known -> known.serial));
            if (index < 0 || !variables[index].equals(variable)) {
                model.requireOwn(variable);
                throw new IllegalArgumentException(
                        "variable '" + variable + "' was added after this solution was found");
            }
        }
        return values[index];
    }

    @Override
    public Map<Column, Double> columns() {
        return columns;
    }

    /** The value of each variable that the model had when it was solved, and still has. */
    public Map<Variable, Double> values() {
        Map<Variable, Double> all = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            if (variables[index].index >= 0) {
                all.put(variables[index], values[index]);
            }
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
