package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/** Adds a multiple of an equation to a row that has nearly all of its columns, if most of them then cancel. */
record Sparsification(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 15;
    private static final double LARGEST_FACTOR = 1e3;
    private static final double SAME_RATIO = 1e-13;

    @Override
    public void presolve() {
        if (!hasEquations()) {
            return;
        }
        Allowance allowance = Allowance.forPairs(presolving, WORK_PER_NONZERO);
        Containment containment = new Containment(presolving, allowance);
        for (MatrixRow equation : presolving.rows()) {
            if (equation.isEquation() && equation.size() >= 2 && allowance.lasts()) {
                for (MatrixRow target : containment.around(equation, equation.size() > 3)) {
                    cancel(target, equation, containment, allowance);
                }
            }
        }
    }

    private boolean hasEquations() {
        for (MatrixRow row : presolving.rows()) {
            if (row.isEquation()) {
                return true;
            }
        }
        return false;
    }

    private void cancel(MatrixRow target, MatrixRow equation, Containment containment, Allowance allowance) {
        allowance.spend(2L * target.size());
        double ratio = majorityRatio(target, containment);
        int cancelled = 0;
        boolean integers = true;
        for (int position = 0; position < target.size(); position++) {
            cancelled += isSame(ratioAt(target, position, containment), ratio) ? 1 : 0;
            integers &= target.column(position).isInteger();
        }
        // A row over integers owes its handler and its cuts to its shape, which only a clean cancellation keeps.
        int needed = integers ? equation.size() - 1 : equation.size() / 2 + 1;
        double magnitude = Math.abs(ratio);
        if (cancelled >= Math.max(2, needed)
                && magnitude <= LARGEST_FACTOR
                && magnitude >= 1 / LARGEST_FACTOR
                && magnitude * equation.roundingError() <= Tolerances.EPSILON
                && Pivots.largest(target) <= Divisors.LARGEST) {
            presolving.reductions().addEquation(target, -ratio, equation);
            allowance.extend(4L * target.size());
        }
    }

    /** The ratio of most shared coefficients if there is one, by the majority vote of Boyer and Moore. */
    private static double majorityRatio(MatrixRow target, Containment containment) {
        double leader = 0;
        int lead = 0;
        for (int position = 0; position < target.size(); position++) {
            double ratio = ratioAt(target, position, containment);
            if (Double.isFinite(ratio)) {
                leader = lead == 0 ? ratio : leader;
                lead += isSame(ratio, leader) ? 1 : -1;
            }
        }
        return leader;
    }

    /** Infinite where the equation has no term. */
    private static double ratioAt(MatrixRow target, int position, Containment containment) {
        return target.coefficient(position) / containment.coefficient(target.column(position));
    }

    private static boolean isSame(double ratio, double reference) {
        return Math.abs(ratio - reference) <= SAME_RATIO * Math.abs(reference);
    }
}
