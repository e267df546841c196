package org.cinch.mip.presolve;

import org.cinch.numerics.Rationals;
import org.cinch.numerics.Row;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Scales a row over integers to coprime whole coefficients, and rounds its sides inwards (Achterberg 2007, algorithm
 * 10.2). An equation whose side is no multiple of the coefficients' divisor is thereby found infeasible.
 */
record Normalization(Presolving presolving) implements Presolver.OfRows {
    private static final long LARGEST_DENOMINATOR = 10_000;

    /** Scaling up stops here, since the LP's absolute tolerance would become too strict. */
    private static final double LARGEST_SCALED = 1e6;

    private static final double LARGEST_EXACT = 1e15;
    private static final double LARGEST_ALLOWANCE = 1e-2;

    @Override
    public void presolve(MatrixRow row) {
        boolean whole = true;
        long divisor = 0;
        for (int position = 0; position < row.size(); position++) {
            double coefficient = row.coefficient(position);
            if (!row.column(position).isInteger() || Math.abs(coefficient) > LARGEST_EXACT) {
                return;
            }
            whole &= coefficient == Math.rint(coefficient);
            divisor = divisor == 1 ? 1 : Rationals.gcd(divisor, (long) coefficient);
        }
        double scale = whole ? 1.0 / divisor : scaleOfFractions(row);
        if (scale == 0 || row.size() == 0) {
            return;
        }
        double allowance = Math.min(scale * row.tolerance(), LARGEST_ALLOWANCE) + scale * row.roundingError();
        double lower = -floor(whole ? -row.side(Side.LOWER) / divisor : -scale * row.side(Side.LOWER), allowance);
        double upper = floor(whole ? row.side(Side.UPPER) / divisor : scale * row.side(Side.UPPER), allowance);
        if (!whole || divisor > 1 || lower != row.side(Side.LOWER) || upper != row.side(Side.UPPER)) {
            int[] columns = new int[row.size()];
            double[] coefficients = new double[row.size()];
            for (int position = 0; position < row.size(); position++) {
                columns[position] = row.column(position).index();
                coefficients[position] =
                        Math.rint(whole ? row.coefficient(position) / divisor : scale * row.coefficient(position));
            }
            presolving.reductions().replace(row, Row.of(lower, columns, coefficients, upper));
        }
    }

    private static double floor(double side, double allowance) {
        double noise = Math.abs(side) > LARGEST_EXACT / 10 ? 0 : 4 * Math.ulp(side);
        return Math.floor(side + Math.max(allowance, noise));
    }

    /** The least factor that makes all coefficients whole, or 0 if there is no modest one. */
    private static double scaleOfFractions(MatrixRow row) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int position = 0; position < row.size(); position++) {
            smallest = Math.min(smallest, Math.abs(row.coefficient(position)));
            largest = Math.max(largest, Math.abs(row.coefficient(position)));
        }
        long denominator = 1;
        for (int position = 0; position < row.size() && denominator > 0; position++) {
            double ratio = row.coefficient(position) / smallest * denominator;
            denominator *= Rationals.denominator(ratio, LARGEST_DENOMINATOR / denominator);
        }
        double scale = denominator / smallest;
        return scale * largest <= LARGEST_SCALED ? scale : 0;
    }
}
