package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * If one step of an integer away from its worst bound makes an inequality redundant, its coefficient need be no larger
 * than the amount by which the inequality can be violated (Achterberg 2007, algorithm 10.1).
 */
final class CoefficientTightening implements Presolver.OfRows {
    /** A smaller violation is too close to the tolerance to become a coefficient. */
    static final double LEAST_EXCESS = 1e-3;

    /** The least share by which a coefficient is worth shrinking. */
    static final double LEAST_GAIN = 1e-3;

    private final Inequality inequality;

    CoefficientTightening(Presolving presolving) {
        inequality = new Inequality(presolving);
    }

    @Override
    public void presolve(MatrixRow row) {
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
