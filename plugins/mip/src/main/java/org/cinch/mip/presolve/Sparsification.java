package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;

/** Adds a multiple of an equation to a row that has nearly all of its columns, if most of them then cancel. */
record Sparsification(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 15;
    private static final double LARGEST_FACTOR = 1e3;

    @Override
    public void presolve() {
        if (!hasEquations()) {
            return;
        }
        Allowance allowance = Allowance.forPairs(presolving, WORK_PER_NONZERO);
        Containment<MatrixRow> containment = Containment.ofRows(presolving, allowance);
        for (MatrixRow equation : presolving.rows()) {
            if (equation.isEquation() && equation.size() >= 2 && allowance.lasts()) {
                for (MatrixRow target : containment.around(equation, mostLacking(equation))) {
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

    private void cancel(MatrixRow target, MatrixRow equation, Containment<MatrixRow> containment, Allowance allowance) {
        double ratio = containment.majorityRatio(target);
        int cancelled = containment.countInRatio(target, ratio);
        // A row over integers owes its handler and its cuts to its shape, which only a clean cancellation keeps.
        int needed = isOverIntegers(target) ? equation.size() - 1 : equation.size() / 2 + 1;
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

    /** To trade two integers for one would mostly turn a clique into a row of no particular kind. */
    private static int mostLacking(MatrixRow equation) {
        return equation.size() > 3 || (equation.size() == 3 && !isOverIntegers(equation)) ? 1 : 0;
    }

    private static boolean isOverIntegers(MatrixRow row) {
        for (int position = 0; position < row.size(); position++) {
            if (!row.column(position).isInteger()) {
                return false;
            }
        }
        return true;
    }
}
