package org.cinch.mip.benders;

import java.util.List;
import org.cinch.lp.LpStatus;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Lock;
import org.cinch.model.Variable;
import org.cinch.numerics.Tolerances;

/**
 * The master's constraint that every subproblem is feasible, and costs no more than its estimate. Its variables stand
 * for the master's first columns. It holds the subproblems' LPs, so that restarts and sub-MIPs find them warm, and
 * only one thread may use it.
 */
final class Recourse implements Constraint {
    private final List<Variable> variables;
    private final Subproblems subproblems;
    private final Lock[] locks;
    private final double[] corePoint;

    /**
     * Takes a variable for each linking column and each estimate.
     *
     * @param locks how the blocks' rows lock each linking column
     * @param corePoint linking values inside the master's relaxation, for which the subproblems are likely feasible
     */
    Recourse(List<Variable> variables, Subproblems subproblems, Lock[] locks, double[] corePoint) {
        this.variables = variables;
        this.subproblems = subproblems;
        this.locks = locks;
        this.corePoint = corePoint;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Lock lock(Variable variable) {
        return variable.index() < locks.length ? locks[variable.index()] : Lock.DOWN;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        double[] point = variables.stream().mapToDouble(values::value).toArray();
        subproblems.solve(point);
        return holdsAt(point, values.tolerances());
    }

    /** Whether it holds at the point for which the subproblems have just been solved. */
    boolean holdsAt(double[] point, Tolerances tolerances) {
        return isFeasible() && subproblems.cuts().stream().allMatch(cut -> cut.isSatisfied(point, tolerances));
    }

    /** Whether all subproblems have an optimum at the last point. */
    boolean isFeasible() {
        return subproblems.all().stream().allMatch(subproblem -> subproblem.status() == LpStatus.OPTIMAL);
    }

    Subproblems subproblems() {
        return subproblems;
    }

    /** A copy of a point with its linking values moved a share of the way to the core point. */
    double[] towardsCore(double[] point, double share) {
        double[] moved = point.clone();
        for (int column = 0; column < corePoint.length; column++) {
            moved[column] += share * (corePoint[column] - point[column]);
        }
        return moved;
    }

    @Override
    public String toString() {
        return "the subproblems of Benders decomposition";
    }
}
