package org.cinch.mip.function;

import java.util.List;
import java.util.Set;
import org.cinch.mip.constraint.Abs;
import org.cinch.mip.constraint.Max;
import org.cinch.mip.constraint.Min;
import org.cinch.mip.constraint.Piecewise;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** A constraint {@code result = function}. Its lower side is {@code result >= function}, its upper side the reverse. */
interface GraphConstraint {
    /** The graph of a constraint, or null if it is of no such kind. */
    static @Nullable GraphConstraint of(Constraint constraint, FunctionRows formulation) {
        if (constraint instanceof Max max) {
            return new Extremum(formulation, max.result(), max.operands(), 1);
        }
        if (constraint instanceof Min min) {
            return new Extremum(formulation, min.result(), min.operands(), -1);
        }
        if (constraint instanceof Abs abs) {
            return new Extremum(
                    formulation,
                    abs.result(),
                    List.of(abs.argument(), abs.argument().times(-1)),
                    1);
        }
        return constraint instanceof Piecewise piecewise ? new Pieces(formulation, piecewise) : null;
    }

    Variable result();

    /** The expressions that the function is of. */
    List<LinearExpression> operands();

    /** The function's values within the formulation's bounds. */
    Range range();

    /** Whether they are all whole. */
    boolean isIntegral();

    /** The function's value; of two at a jump, that at the given end. */
    double value(Assignment values, Side end);

    /** Adds some sides to the formulation. The function's domain is stated even if there are none. */
    void formulate(Set<Side> sides);
}
