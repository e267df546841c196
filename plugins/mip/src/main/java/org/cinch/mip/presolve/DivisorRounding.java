package org.cinch.mip.presolve;

import java.util.Arrays;
import java.util.BitSet;
import org.cinch.numerics.Rationals;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Strengthens an inequality whose terms are, with few exceptions, multiples of one divisor, so that their sum moves in
 * steps. Small terms that can never make the difference of a step are dropped, and a lone binary is rounded to steps.
 */
final class DivisorRounding implements Presolver.OfRows {
    /** A quotient this close below an integer might reach it within the tolerance. */
    private static final double MARGIN = 1e-4;

    private final Inequality inequality;

    DivisorRounding(Presolving presolving) {
        inequality = new Inequality(presolving);
    }

    @Override
    public void presolve(MatrixRow row) {
        Side side = Inequality.onlySide(row);
        if (side != null && row.size() > 1 && Math.abs(row.side(side)) <= Divisors.LARGEST && !dropSmall(row, side)) {
            roundLoneBinary(row, side);
        }
    }

    private boolean dropSmall(MatrixRow row, Side side) {
        long[] order = wholeTermsBySize(row);
        if (order.length == 0) {
            return false;
        }
        inequality.load(row, side);
        // The least and the greatest sum of the terms from each rank on, and of those that have no rank.
        double[] least = new double[order.length + 1];
        double[] most = new double[order.length + 1];
        for (int position = 0; position < row.size(); position++) {
            if (!isStepped(row, position)) {
                least[order.length] += term(position, Side.LOWER);
                most[order.length] += term(position, Side.UPPER);
            }
        }
        for (int rank = order.length - 1; rank >= 0; rank--) {
            least[rank] = least[rank + 1] + term((int) order[rank], Side.LOWER);
            most[rank] = most[rank + 1] + term((int) order[rank], Side.UPPER);
        }
        long divisor = 0;
        for (int kept = 1; kept <= order.length && kept < row.size() && divisor != 1; kept++) {
            divisor = Rationals.gcd(divisor, (long) row.coefficient((int) order[kept - 1]));
            double steps = Math.floor((inequality.limit() - most[kept]) / divisor);
            if (most[kept] - least[kept] < divisor
                    && Math.floor((inequality.limit() - least[kept] + MARGIN) / divisor) == steps) {
                keepOnly(row, Arrays.copyOf(order, kept), steps * divisor);
                return true;
            }
        }
        return false;
    }

    private void keepOnly(MatrixRow row, long[] kept, double limit) {
        BitSet positions = new BitSet();
        for (long key : kept) {
            positions.set((int) key);
        }
        for (int position = positions.nextClearBit(0);
                position < row.size();
                position = positions.nextClearBit(position + 1)) {
            inequality.setCoefficient(position, 0);
        }
        inequality.setLimit(limit);
        inequality.store();
    }

    /** For each value of the binary, the limit on the other terms can be rounded down to a step. */
    private void roundLoneBinary(MatrixRow row, Side side) {
        long[] divisors = Divisors.ofOthers(row);
        for (int position = 0; position < divisors.length; position++) {
            long divisor = divisors[position];
            if (divisor > 1
                    && row.coefficient(position) % divisor != 0
                    && row.column(position).isBinary()) {
                inequality.load(row, side);
                double limit = inequality.limit() + MARGIN;
                double atZero = divisor * Math.floor(limit / divisor);
                double atOne = divisor * Math.floor((limit - inequality.coefficient(position)) / divisor);
                if (Implied.isWhole(inequality.limit())) {
                    inequality.setCoefficient(position, atZero - atOne);
                    inequality.setLimit(atZero);
                    inequality.store();
                }
                return;
            }
        }
    }

    private double term(int position, Side end) {
        double coefficient = inequality.coefficient(position);
        return coefficient * inequality.column(position).bound(coefficient > 0 ? end : end.opposite());
    }

    private static boolean isStepped(MatrixRow row, int position) {
        return Math.abs(row.coefficient(position)) > 1 && Divisors.isWhole(row, position);
    }

    /** The terms with steps above 1, the largest first, each with its position in the low bits. */
    private static long[] wholeTermsBySize(MatrixRow row) {
        LongArrayList keys = new LongArrayList(0);
        for (int position = 0; position < row.size(); position++) {
            if (isStepped(row, position)) {
                keys.add(-(long) Math.abs(row.coefficient(position)) << Integer.SIZE | position);
            }
        }
        return keys.sortThis().toArray();
    }
}
