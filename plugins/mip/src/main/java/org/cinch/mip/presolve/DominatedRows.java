package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Writes a row as a multiple of one whose columns it contains, plus a rest that the bounds confine. A side of either
 * may then follow from the other's (Achterberg 2007, 10.1.3).
 */
record DominatedRows(Presolving presolving) implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 15;
    private static final double LARGEST_RATIO = 1e3;
    private static final double CANCELLED = 1e-13;

    /** The rounding error of a larger term could pass for a proof. */
    private static final double LARGEST_TERM = 1e7;

    @Override
    public void presolve() {
        Allowance allowance = Allowance.forPairs(presolving, WORK_PER_NONZERO);
        Containment<MatrixRow> containment = Containment.ofRows(presolving, allowance);
        for (MatrixRow inner : presolving.rows()) {
            if (inner.size() >= 2 && allowance.lasts()) {
                for (MatrixRow outer : containment.around(inner, 0)) {
                    allowance.spend(3L * outer.size());
                    if (!inner.isRemoved() && compare(inner, outer, containment)) {
                        allowance.extend(8L * outer.size());
                    }
                }
            }
        }
    }

    private boolean compare(MatrixRow inner, MatrixRow outer, Containment<MatrixRow> containment) {
        double ratio = ratioOfWidest(outer, containment);
        if (Math.abs(ratio) > LARGEST_RATIO || Math.abs(ratio) < 1 / LARGEST_RATIO) {
            return false;
        }
        boolean dropped = false;
        for (Side side : Side.values()) {
            Side innerSide = ratio > 0 ? side : side.opposite();
            if (outer.has(side) && inner.has(innerSide)) {
                double room = outer.side(side) - ratio * inner.side(innerSide);
                double noise = Tolerances.EPSILON * Math.min(1, Math.abs(ratio));
                if (!outer.isEquation() && side.sign() * (room - rest(outer, ratio, side, containment)) <= noise) {
                    presolving.reductions().dropSide(outer, side);
                    dropped = true;
                } else if (!inner.isEquation()
                        && side.sign() * (rest(outer, ratio, side.opposite(), containment) - room) <= noise) {
                    presolving.reductions().dropSide(inner, innerSide);
                    dropped = true;
                }
            }
        }
        return dropped;
    }

    /** The ratio that cancels the shared column which would otherwise leave the widest rest. */
    private static double ratioOfWidest(MatrixRow outer, Containment<MatrixRow> containment) {
        double ratio = 0;
        double widest = -1;
        for (int position = 0; position < outer.size(); position++) {
            MatrixColumn column = outer.column(position);
            double inner = containment.coefficient(column);
            double width = (column.isInteger() ? 1 : 2) * column.range();
            if (inner != 0 && width > widest) {
                widest = width;
                ratio = outer.coefficient(position) / inner;
            }
        }
        return ratio;
    }

    /** The least or greatest value of the outer row less a multiple of the inner. */
    private static double rest(MatrixRow outer, double ratio, Side end, Containment<MatrixRow> containment) {
        double sum = 0;
        for (int position = 0; position < outer.size(); position++) {
            MatrixColumn column = outer.column(position);
            double coefficient = outer.coefficient(position) - ratio * containment.coefficient(column);
            if (Math.abs(coefficient)
                    > Math.min(CANCELLED * Math.abs(outer.coefficient(position)), Tolerances.EPSILON)) {
                double term = coefficient * column.bound(coefficient > 0 ? end : end.opposite());
                sum += Math.abs(term) <= LARGEST_TERM ? term : -end.sign() * Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }
}
