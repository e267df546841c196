package org.cinch.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * The marginal values at the optimum of an LP or a convex quadratic program. Each is the rate
 * at which the objective value, in the model's own sense, grows with the side or bound that is binding.
 */
public final class Duals {
    private final Map<LinearConstraint, Double> byConstraint = new HashMap<>();
    private final List<Variable> variables;
    private final double[] reducedCosts;

    /** Copies one dual per linear constraint and one reduced cost per variable, in the model's order. */
    public Duals(Model model, double[] duals, double[] reducedCosts) {
        int index = 0;
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                byConstraint.put(row, byConstraint.getOrDefault(row, 0.0) + duals[index++]);
            }
        }
        this.variables = List.copyOf(model.variables());
        this.reducedCosts = reducedCosts.clone();
    }

    /**
     * A constraint's dual value, or shadow price.
     *
     * @throws IllegalArgumentException if it was not in the model that was solved
     */
    public double dual(LinearConstraint constraint) {
        Double dual = byConstraint.get(constraint);
        if (dual == null) {
            throw new IllegalArgumentException("'" + constraint + "' was not in the model that was solved");
        }
        return dual;
    }

    /**
     * The objective's slope in a variable, less each of its coefficients times that constraint's dual.
     *
     * @throws IllegalArgumentException if it was not in the model that was solved
     */
    public double reducedCost(Variable variable) {
        // A removal changes the indices, but not the hash codes, which rise with them.
        int index = Collections.binarySearch(variables, variable, Comparator.comparingInt(Variable::hashCode));
        if (index < 0 || !variables.get(index).equals(variable)) {
            throw new IllegalArgumentException("variable '" + variable + "' was not in the model that was solved");
        }
        return reducedCosts[index];
    }
}
