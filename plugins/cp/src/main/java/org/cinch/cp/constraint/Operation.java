package org.cinch.cp.constraint;

import java.util.List;
import org.cinch.mip.decision.ExplainedConstraint;
import org.cinch.model.Variable;

/** An integer is the result of an arithmetic operation on two others. Where that is undefined, there is no solution. */
public sealed interface Operation extends ExplainedConstraint permits Product, Quotient, Remainder, Power {
    /** The result. */
    Variable result();

    /** The first operand. */
    Variable left();

    /** The second operand. */
    Variable right();

    /** The result, then the operands. */
    @Override
    default List<Variable> variables() {
        return List.of(result(), left(), right());
    }
}
