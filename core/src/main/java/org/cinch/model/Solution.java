package org.cinch.model;

/** A value for each variable of a model, with the objective value that they give. */
public final class Solution implements Assignment {
    private final Model model;
    private final double[] values;
    private final double objective;

    /** Copies one value per variable, in the order of {@link Model#variables()}. */
    public Solution(Model model, double[] values) {
        if (values.length != model.variables().size()) {
            throw new IllegalArgumentException("a solution needs one value per variable of the model");
        }
        this.model = model;
        this.values = values.clone();
        this.objective = model.objective().value(variable -> values[variable.index()]) + 0.0;
    }

    @Override
    public double value(Variable variable) {
        model.requireOwn(variable);
        if (variable.index() >= values.length) {
            throw new IllegalArgumentException("variable '" + variable + "' was added after this solution was found");
        }
        return values[variable.index()];
    }

    /** The objective value, in the model's own sense. */
    public double objective() {
        return objective;
    }
}
