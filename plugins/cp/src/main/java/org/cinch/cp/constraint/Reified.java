package org.cinch.cp.constraint;

import java.util.Arrays;
import java.util.List;
import org.cinch.cp.argument.Integers;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Assignment;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Lock;
import org.cinch.model.Variable;

/**
 * Ties a literal to a linear condition on integers. For {@code b <-> x != y}, make {@code b = 0} equivalent to {@code x
 * - y = 0}; for {@code b -> x != y}, have it implied by that.
 *
 * @param binary the literal's variable
 * @param value whether the literal is true at 1, rather than at 0
 * @param link what follows from what
 * @param condition an inequality, an equation or a range, with whole coefficients
 */
public record Reified(Variable binary, boolean value, Link link, LinearConstraint condition)
        implements ExplainedConstraint {
    /** How a literal and a condition are tied. */
    public enum Link {
        /** If the literal is true, the condition holds. */
        IMPLIES,
        /** If the condition holds, the literal is true. */
        IMPLIED_BY,
        /** Both. */
        EQUIVALENT
    }

    /** Checks that the literal's variable is binary, and that the condition has only whole numbers. */
    public Reified {
        Integers.binary(binary);
        Integers.whole(condition.terms());
    }

    /** A binary is 1 exactly if a condition holds. */
    public Reified(Variable binary, LinearConstraint condition) {
        this(binary, true, Link.EQUIVALENT, condition);
    }

    /** The binary, then the variables of the condition. */
    @Override
    public List<Variable> variables() {
        LinearExpression terms = condition.terms();
        Variable[] all = new Variable[1 + terms.size()];
        all[0] = binary;
        for (int position = 0; position < terms.size(); position++) {
            all[1 + position] = terms.variable(position);
        }
        return Arrays.asList(all);
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        if ((values.value(binary) > 0.5) == value) {
            return link == Link.IMPLIED_BY || condition.isSatisfied(values);
        }
        return link == Link.IMPLIES || !condition.isSatisfied(values);
    }

    @Override
    public Lock lock(Variable variable) {
        if (link == Link.EQUIVALENT || condition.terms().coefficient(binary) != 0) {
            return Lock.BOTH;
        }
        Lock ifImplies = variable.equals(binary) ? (value ? Lock.UP : Lock.DOWN) : condition.lock(variable);
        if (link == Link.IMPLIES || ifImplies == Lock.BOTH) {
            return ifImplies;
        }
        return ifImplies == Lock.UP ? Lock.DOWN : Lock.UP;
    }
}
