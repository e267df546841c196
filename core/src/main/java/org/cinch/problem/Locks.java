package org.cinch.problem;

import org.cinch.fault.Fault;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;

/**
 * How many constraints each variable can violate by moving down or up (Achterberg 2007, 3.3.3). The kernel derives them
 * from the rows and from {@link Constraint#lock}, so that no handler can forget one.
 */
public final class Locks {
    private final int[] down;
    private final int[] up;

    private Locks(int columnCount) {
        down = new int[columnCount];
        up = new int[columnCount];
    }

    /** The locks of all rows and constraints. */
    public static Locks of(Problem problem) {
        Locks locks = ofConstraints(problem);
        for (Row row : problem.rows()) {
            int lower = Double.isFinite(row.lower()) ? 1 : 0;
            int upper = Double.isFinite(row.upper()) ? 1 : 0;
            for (int position = 0; position < row.size(); position++) {
                boolean positive = row.coefficient(position) > 0;
                locks.down[row.column(position)] += positive ? lower : upper;
                locks.up[row.column(position)] += positive ? upper : lower;
            }
        }
        return locks;
    }

    /** The locks of only the constraints that are not linear. Each of their variables has at least one. */
    public static Locks ofConstraints(Problem problem) {
        Locks locks = new Locks(problem.columnCount());
        for (Constraint constraint : problem.constraints()) {
            try {
                for (Variable variable : constraint.variables()) {
                    Lock lock = constraint.lock(variable);
                    locks.down[problem.column(variable)] += lock.blocksDown() ? 1 : 0;
                    locks.up[problem.column(variable)] += lock.blocksUp() ? 1 : 0;
                }
            } catch (RuntimeException thrown) {
                throw Fault.ofConstraint(constraint, thrown);
            }
        }
        return locks;
    }

    /** The number of constraints that a decrease can violate. */
    public int down(int variable) {
        return down[variable];
    }

    /** The number of constraints that an increase can violate. */
    public int up(int variable) {
        return up[variable];
    }
}
