package org.cinch.mip.constraint;

import java.util.List;
import java.util.Optional;
import org.cinch.model.Assignment;
import org.cinch.model.Box;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/**
 * A linear constraint that has to hold only when a binary variable has a given value. It needs no big-M.
 *
 * @param binary the switch
 * @param value whether it is the value 1, rather than 0, that switches the constraint on
 * @param implied the constraint
 */
public record Indicator(Variable binary, boolean value, LinearConstraint implied) implements Constraint {
    /** Checks that the switch is binary. */
    public Indicator {
        Arguments.binary(binary);
    }

    /** The switch, then the variables of the linear constraint. */
    @Override
    public List<Variable> variables() {
        return Arguments.joined(binary, implied.variables());
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        return Arguments.isTrue(binary, values) != value || implied.isSatisfied(values);
    }

    @Override
    public Lock lock(Variable variable) {
        if (!variable.equals(binary)) {
            return implied.lock(variable);
        }
        return implied.terms().coefficient(binary) != 0 ? Lock.BOTH : value ? Lock.UP : Lock.DOWN;
    }

    @Override
    public Optional<List<Constraint>> simplify(Box box) {
        if (!box.isFixed(binary)) {
            return Optional.empty();
        }
        return Optional.of(Arguments.isTrue(binary, box::lower) == value ? List.of(implied) : List.of());
    }
}
