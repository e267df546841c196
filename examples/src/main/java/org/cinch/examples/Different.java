package org.cinch.examples;

import java.util.List;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/** Two integer variables differ. This alone is a correct constraint; {@link DifferentHandler} makes it faster. */
public record Different(Variable first, Variable second) implements Constraint {
    @Override
    public List<Variable> variables() {
        return List.of(first, second);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return values.value(first) != values.value(second);
    }
}
