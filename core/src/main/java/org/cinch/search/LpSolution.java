package org.cinch.search;

import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;

/** The outcome of the latest LP solve. It changes with the next one. Signs are those of {@link LpSolver}. */
public interface LpSolution {
    /** How the solve ended. Values are meaningful only if it is {@link LpStatus#OPTIMAL}. */
    LpStatus status();

    /** The objective value, the problem's offset included; infinite if the LP is infeasible. */
    double objective();

    /** The part of {@link #objective()} that is proved, which is all of it unless a prover is in charge. */
    default double bound() {
        return objective();
    }

    /** The value of each variable. The array is the kernel's own: copy it to change or keep it. */
    double[] values();

    /** A variable's reduced cost. */
    double reducedCost(int variable);

    /** The activity of a row of the relaxation. */
    double activity(int row);

    /** The dual of a row of the relaxation. */
    double dual(int row);

    /** The number of integer variables with fractional values. */
    int fractionalCount();

    /** One of those variables, given a position below {@link #fractionalCount()}. */
    int fractional(int position);
}
