package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * In an equation such as {@code x + y + 2 z = 4 b} over unit ranges, each value of the binary forces all other columns
 * to a bound, so they are all functions of it. Probing would see that too, but only one binary at a time.
 */
record SimpleProbing(Presolving presolving) implements Presolver.OfRows {
    private static final double LARGEST_RANGE = 1e6;

    @Override
    public void presolve(MatrixRow row) {
        double half = Inequality.slack(row, Side.UPPER);
        if (!row.isEquation()
                || row.size() < 3
                || half != Inequality.slack(row, Side.LOWER)
                || row.roundingError() > 0) {
            return;
        }
        int decisive = -1;
        for (int position = 0; position < row.size(); position++) {
            if (!isExact(row, position)) {
                return;
            }
            if (Math.abs(row.coefficient(position)) == half
                    && row.column(position).isBinary()) {
                decisive = position;
            }
        }
        if (decisive >= 0) {
            aggregate(row, decisive);
        }
    }

    private void aggregate(MatrixRow row, int decisive) {
        MatrixColumn binary = row.column(decisive);
        List<Forced> others = new ArrayList<>();
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            if (position != decisive && !column.isPinned() && column.isOpen()) {
                boolean alike = row.coefficient(position) > 0 == row.coefficient(decisive) > 0;
                others.add(new Forced(column, alike ? Side.UPPER : Side.LOWER));
            }
        }
        for (Forced other : others) {
            MatrixColumn column = other.column();
            new Doubletons(presolving)
                    .aggregate(
                            column, column.bound(other.atZero()), other.atZero().sign() * column.range(), binary);
        }
    }

    /** With a rounding error in the row, the columns would only be near their bounds. */
    private static boolean isExact(MatrixRow row, int position) {
        MatrixColumn column = row.column(position);
        return column.range() <= LARGEST_RANGE
                && Divisors.isExact(row.coefficient(position))
                && Divisors.isExact(column.bound(Side.LOWER))
                && Divisors.isExact(column.bound(Side.UPPER));
    }

    /** A column, and the bound that it is at when the binary is 0. */
    private record Forced(MatrixColumn column, Side atZero) {}
}
