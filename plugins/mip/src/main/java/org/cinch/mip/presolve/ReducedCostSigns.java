package org.cinch.mip.presolve;

import java.util.BitSet;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Bounds the rows' duals by propagating the dual constraints of the continuous columns that lack a bound, and fixes any
 * other column whose reduced cost then has one sign. Behind each such bound is a move of those continuous columns that
 * makes up for a change of the fixed one and costs no more, so the argument holds in a MIP too.
 */
final class ReducedCostSigns implements Presolver.OfMatrix {
    private static final int PASSES = 3;
    private static final double CERTAIN = 1e-6;
    private static final double LARGEST_DUAL = 1e8;
    private static final double LEAST_COEFFICIENT = 1e-6;

    private final Presolving presolving;
    private double[] lowerDual = {};
    private double[] upperDual = {};

    ReducedCostSigns(Presolving presolving) {
        this.presolving = presolving;
    }

    @Override
    public void presolve() {
        lowerDual = new double[presolving.rows().size()];
        upperDual = new double[lowerDual.length];
        for (MatrixRow row : presolving.rows()) {
            lowerDual[row.index()] = row.has(Side.UPPER) ? Double.NEGATIVE_INFINITY : 0;
            upperDual[row.index()] = row.has(Side.LOWER) ? Double.POSITIVE_INFINITY : 0;
        }
        BitSet used = new BitSet();
        int passes = 0;
        while (passes < PASSES && propagateAll(used)) {
            passes++;
        }
        for (MatrixColumn column : presolving.columns()) {
            // A column that the bounds rest on has to stay free to move.
            if (passes > 0 && column.isOpen() && !column.isPinned() && !used.get(column.index())) {
                fixIfPressed(column, Side.LOWER);
                fixIfPressed(column, Side.UPPER);
            }
        }
    }

    private boolean propagateAll(BitSet used) {
        boolean changed = false;
        for (MatrixColumn column : presolving.columns()) {
            if (!column.isInteger() && !column.isPinned() && Double.isInfinite(column.range())) {
                boolean tightened = Double.isInfinite(column.bound(Side.UPPER)) && propagate(column, 1);
                tightened |= Double.isInfinite(column.bound(Side.LOWER)) && propagate(column, -1);
                if (tightened) {
                    used.set(column.index());
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Propagates {@code sign * (y A) <= sign * cost}. */
    private boolean propagate(MatrixColumn column, double sign) {
        presolving.effort().charge(2L * column.size());
        double slack = sign * column.cost();
        int infinite = 0;
        for (int entry = 0; entry < column.size(); entry++) {
            double least = leastTerm(column, entry, sign);
            infinite += Double.isInfinite(least) ? 1 : 0;
            slack -= Double.isInfinite(least) ? 0 : least;
        }
        boolean tightened = false;
        for (int entry = 0; entry < column.size() && infinite <= 1; entry++) {
            double least = leastTerm(column, entry, sign);
            double coefficient = sign * column.coefficient(entry);
            if ((infinite == 0 || Double.isInfinite(least)) && Math.abs(coefficient) >= LEAST_COEFFICIENT) {
                double limit = (infinite == 0 ? slack + least : slack) / coefficient;
                tightened |= tighten(column.row(entry).index(), coefficient > 0, limit);
            }
        }
        return tightened;
    }

    private boolean tighten(int row, boolean upper, double limit) {
        double[] bounds = upper ? upperDual : lowerDual;
        boolean worthwhile = Math.abs(limit) <= LARGEST_DUAL
                && limit >= lowerDual[row]
                && limit <= upperDual[row]
                && Math.abs(limit - bounds[row]) > CERTAIN;
        bounds[row] = worthwhile ? limit : bounds[row];
        return worthwhile;
    }

    private void fixIfPressed(MatrixColumn column, Side bound) {
        double pressure = bound.sign() * column.cost();
        double magnitude = Math.max(1, Math.abs(pressure));
        for (int entry = 0; entry < column.size(); entry++) {
            double least = leastTerm(column, entry, -bound.sign());
            pressure += least;
            magnitude = Math.max(magnitude, Math.abs(least));
        }
        boolean pressed = presolving.mayDropOptima() ? pressure >= 0 : pressure > CERTAIN * magnitude;
        if (pressed && column.isOpen() && Double.isFinite(column.bound(bound))) {
            presolving.reductions().fix(column, column.bound(bound));
        }
    }

    private double leastTerm(MatrixColumn column, int entry, double sign) {
        double coefficient = sign * column.coefficient(entry);
        return coefficient
                * (coefficient > 0 ? lowerDual : upperDual)[column.row(entry).index()];
    }
}
