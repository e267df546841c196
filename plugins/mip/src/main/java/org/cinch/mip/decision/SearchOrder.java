package org.cinch.mip.decision;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;

/**
 * The order in which the learning search decides some integers. It is added to a model as a constraint that always
 * holds, so that presolve leaves its variables alone. Several are followed one after the other.
 *
 * <pre>{@code
 * model.add(SearchOrder.hint(new SearchOrder.Step(starts, VariableChoice.SMALLEST, ValueChoice.MIN)));
 * }</pre>
 *
 * @param steps each is followed until all of its variables are fixed
 * @param strict whether it makes every decision that it can, or takes turns with the solver's own strategies
 */
public record SearchOrder(List<Step> steps, boolean strict) implements ExplainedConstraint {
    /** Copies the list. */
    public SearchOrder {
        steps = List.copyOf(steps);
    }

    /** An order that takes turns with the solver's own strategies, and names the variables of its neighbourhoods. */
    public static SearchOrder hint(Step... steps) {
        return new SearchOrder(List.of(steps), false);
    }

    /** An order that is followed at every decision. The solver decides the variables that it leaves open. */
    public static SearchOrder strict(Step... steps) {
        return new SearchOrder(List.of(steps), true);
    }

    @Override
    public List<Variable> variables() {
        Set<Variable> all = new LinkedHashSet<>();
        for (Step step : steps) {
            all.addAll(step.variables());
        }
        return List.copyOf(all);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return true;
    }

    /**
     * Some variables, and how to fix them.
     *
     * @param variables integers, which may be fixed or repeated
     * @param variableChoice which of them is next
     * @param valueChoice what is tried for it
     */
    public record Step(List<Variable> variables, VariableChoice variableChoice, ValueChoice valueChoice) {
        /** Checks that the variables are integers. */
        public Step {
            variables = List.copyOf(variables);
            Objects.requireNonNull(variableChoice);
            Objects.requireNonNull(valueChoice);
            for (Variable variable : variables) {
                if (!variable.isInteger()) {
                    throw new IllegalArgumentException(
                            "a search order takes integers, but '" + variable + "' is continuous");
                }
            }
        }
    }
}
