package org.cinch.format;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * What a solution file says, digit for digit. It need not be feasible.
 *
 * @param objective the objective value that the file claims
 * @param values the values of the variables that it lists
 */
public record StatedSolution(Optional<BigDecimal> objective, Map<Variable, BigDecimal> values) {
    /** A variable's value, which is zero if it is not listed. */
    public BigDecimal value(Variable variable) {
        return values.getOrDefault(variable, BigDecimal.ZERO);
    }

    /** The point to start a solve from. A file with an objective value omits only zeros; any other may be partial. */
    public Map<Variable, Double> asStart(Model model) {
        Map<Variable, Double> start = new LinkedHashMap<>();
        for (Variable variable : model.variables()) {
            if (objective.isPresent() || values.containsKey(variable)) {
                start.put(variable, value(variable).doubleValue());
            }
        }
        return start;
    }
}
