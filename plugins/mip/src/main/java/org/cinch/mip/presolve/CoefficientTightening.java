package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * If one step of an integer away from its worst bound makes an inequality redundant, its coefficient need be no larger
 * than the amount by which the inequality can be violated (Achterberg 2007, algorithm 10.1). A range is split
 * into its two sides if one of them gains much by it.
 */
final class CoefficientTightening implements Presolver.OfRows {
    /** A smaller violation is too close to the tolerance to become a coefficient. */
    static final double LEAST_EXCESS = 1e-3;

    /** The least share by which a coefficient is worth shrinking. */
    static final double LEAST_GAIN = 1e-3;

    /** The least factor by which a coefficient must shrink to be worth another row. */
    private static final double LEAST_FACTOR_TO_SPLIT = 2;

    private final Presolving presolving;
    private final Inequality inequality;

    CoefficientTightening(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
    }

    @Override
    public void presolve(MatrixRow row) {
        if (!row.isEquation() && row.has(Side.LOWER) && row.has(Side.UPPER) && !split(row, Side.UPPER)) {
            split(row, Side.LOWER);
        }
        Side side = Inequality.onlySide(row);
        double excess = side == null ? 0 : excess(row, side);
        if (side == null || excess < LEAST_EXCESS) {
            return;
        }
        boolean loaded = false;
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            if (Math.abs(row.coefficient(position)) > (1 + LEAST_GAIN) * excess && column.isInteger()) {
                if (!loaded) {
                    inequality.load(row, side);
                    loaded = true;
                }
                double coefficient = inequality.coefficient(position);
                double tight = Math.copySign(excess, coefficient);
                double worst = column.bound(row.sideFacing(position, side));
                inequality.setCoefficient(position, tight);
                inequality.setLimit(Math.fma(-coefficient, worst, inequality.limit()) + tight * worst);
            }
        }
        if (loaded) {
            inequality.store();
        }
    }

    /** Moves the other side to a row of its own, if this one is worth it. */
    private boolean split(MatrixRow range, Side side) {
        double excess = excess(range, side);
        for (int position = 0; position < range.size() && excess >= LEAST_EXCESS; position++) {
            if (Math.abs(range.coefficient(position)) >= LEAST_FACTOR_TO_SPLIT * excess
                    && range.column(position).isInteger()) {
                inequality.load(range, side.opposite());
                inequality.addError(range.roundingError());
                presolving.reductions().add(inequality.toRow());
                presolving.reductions().dropSide(range, side.opposite());
                return true;
            }
        }
        return false;
    }

    /** A big M that is too large for the row's activity is set off against the side first. */
    private static double excess(MatrixRow row, Side side) {
        double excess = Inequality.excess(row, side);
        for (int position = 0; position < row.size() && Double.isInfinite(excess); position++) {
            double worst = row.column(position).bound(row.sideFacing(position, side));
            if (Double.isInfinite(worst)) {
                break;
            }
            double rest = Math.fma(-row.coefficient(position), worst, row.side(side));
            excess = side.sign() * (rest - row.residual(side, position));
        }
        return excess;
    }
}
