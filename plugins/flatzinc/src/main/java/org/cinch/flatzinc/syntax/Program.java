package org.cinch.flatzinc.syntax;

import java.util.List;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Expression.IntegerSet;
import org.cinch.flatzinc.syntax.Expression.Interval;
import org.cinch.flatzinc.syntax.Expression.Scalar;
import org.cinch.flatzinc.syntax.Expression.Unknown;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What a FlatZinc file says.
 *
 * @param unknowns the decision variables
 * @param domains for each of those an {@link IntegerSet} or an {@link Interval}
 * @param calls the constraints, with those that declarations imply
 * @param outputs what is to be printed of a solution
 * @param sense the direction of optimisation, if there is an objective
 * @param objective what to optimise, or null if any solution will do
 * @param annotations those of the solve item
 */
public record Program(
        List<Unknown> unknowns,
        List<Expression> domains,
        List<Call> calls,
        List<Output> outputs,
        Sense sense,
        @Nullable Scalar objective,
        List<Call> annotations) {
    /** Up to this magnitude, doubles hold integers and short sums of them exactly. */
    public static final long LARGEST_INTEGER = 1_000_000_000_000_000L;

    /**
     * A variable or an array to print.
     *
     * @param type that of its numbers
     * @param dimensions the index ranges of an array in the MiniZinc model; none for a single variable
     * @param elements scalars, or known sets
     */
    public record Output(String name, Type type, List<ValueSet> dimensions, List<Expression> elements) {}
}
