package org.cinch.cut;

import java.util.Arrays;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Rationals;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Makes a cut safe for the LP at the least loss, and then as strong as bounds and integrality allow. */
final class CutCleaner {
    /** The greatest ratio allowed between two coefficients. */
    private static final double DYNAMISM = 1e6;

    /** A cut whose largest coefficient is from 1/2 to this keeps its scale, and so its integrality. */
    private static final double SCALE_RANGE = 1024;

    private static final double LARGEST_SIDE = 1e9;

    /** Terms below this share of the largest, fixed or not, are rounding errors that scaling must not blow up. */
    private static final double NOISE = 1e-9;

    /**
     * Tightening to less would turn {@code x + y >= 1e-12}, which every point meets within tolerance, into a clause.
     */
    private static final double LEAST_EXCESS = 1e-3;

    /** A side this close below a whole number is rounded up, since an error there would cost a whole unit. */
    private static final double ROUNDING_MARGIN = 0.01;

    private final Domain domain;
    private final double[] dense;
    private final int[] columns;
    private final CompensatedSum capacity = new CompensatedSum();
    private int size;

    CutCleaner(Domain domain) {
        this.domain = domain;
        this.dense = new double[domain.size()];
        this.columns = new int[domain.size()];
    }

    /** One side of a row as a right-hand side, without fixed variables or tiny coefficients; null if that can't be. */
    @Nullable
    Row clean(Row row, Side side) {
        size = row.size();
        capacity.reset(side == Side.UPPER ? row.upper() : -row.lower());
        for (int position = 0; position < size; position++) {
            columns[position] = row.column(position);
            dense[row.column(position)] = -side.sign() * row.coefficient(position);
        }
        double largest = largest();
        dropBelow(NOISE * largest);
        tightenCoefficients(Math.max(LEAST_EXCESS, 100 * NOISE * largest));
        dropBelow(largest() / DYNAMISM);
        if (!makeWhole()) {
            normalize();
        }
        if (!(Math.abs(capacity.value()) <= LARGEST_SIDE)) {
            return null;
        }
        Arrays.sort(columns, 0, size);
        double[] coefficients = new double[size];
        for (int position = 0; position < size; position++) {
            coefficients[position] = dense[columns[position]];
        }
        return Row.of(Double.NEGATIVE_INFINITY, Arrays.copyOf(columns, size), coefficients, capacity.value());
    }

    /** Replaces fixed variables and small terms by their least values. */
    private void dropBelow(double threshold) {
        int kept = 0;
        for (int position = 0; position < size; position++) {
            int column = columns[position];
            if (domain.globalLower(column) == domain.globalUpper(column) || Math.abs(dense[column]) < threshold) {
                double least = dense[column] * domain.globalBound(column, Side.minimizing(dense[column]));
                capacity.add(-least);
                capacity.add(least == Math.rint(least) ? 0 : Math.ulp(least));
            } else {
                columns[kept++] = column;
            }
        }
        size = kept;
    }

    /** No integer needs a coefficient above the most by which the cut can be violated (Achterberg 2007, 10.1). */
    private void tightenCoefficients(double leastExcess) {
        double excess = -capacity.value();
        double magnitude = Math.abs(excess);
        for (int position = 0; position < size; position++) {
            double term = dense[columns[position]] * worstBound(columns[position]);
            excess += term;
            magnitude += Math.abs(term);
        }
        if (!(excess > leastExcess + 1e-6 * magnitude)) {
            return;
        }
        for (int position = 0; position < size; position++) {
            int column = columns[position];
            if (domain.isInteger(column) && Math.abs(dense[column]) > excess * (1 + 1e-6)) {
                double tightened = Math.copySign(excess, dense[column]);
                capacity.add(-dense[column] * worstBound(column));
                capacity.add(tightened * worstBound(column));
                dense[column] = tightened;
            }
        }
    }

    private double worstBound(int column) {
        return domain.globalBound(column, Side.minimizing(-dense[column]));
    }

    /** Scales a cut on integers to small whole coefficients if it can, so that its side and slack are whole too. */
    private boolean makeWhole() {
        double largest = largest();
        long multiple = 1;
        for (int position = 0; position < size && multiple > 0; position++) {
            int column = columns[position];
            double scaled = multiple * dense[column] / largest;
            multiple *= domain.isInteger(column)
                    ? Rationals.denominator(scaled, (long) SCALE_RANGE / multiple, Tolerances.EPSILON)
                    : 0;
        }
        if (multiple == 0 || size == 0) {
            return false;
        }
        double scale = multiple / largest;
        double side = scale * capacity.value();
        for (int position = 0; position < size; position++) {
            int column = columns[position];
            double change = Math.rint(scale * dense[column]) - scale * dense[column];
            side += change == 0 ? 0 : change * domain.globalBound(column, Side.minimizing(-change));
        }
        if (!(side <= scale * capacity.value() + ROUNDING_MARGIN)) {
            return false;
        }
        for (int position = 0; position < size; position++) {
            dense[columns[position]] = Math.rint(scale * dense[columns[position]]);
        }
        capacity.reset(Math.floor(side + ROUNDING_MARGIN));
        return true;
    }

    /** Scales by a power of two, which is exact. */
    private void normalize() {
        double largest = largest();
        if (size > 0 && (largest < 0.5 || largest > SCALE_RANGE)) {
            double scale = Math.scalb(largest < 0.5 ? 1.0 : SCALE_RANGE / 2, -Math.getExponent(largest));
            for (int position = 0; position < size; position++) {
                dense[columns[position]] *= scale;
            }
            capacity.reset(scale * capacity.value());
        }
    }

    private double largest() {
        double largest = 0;
        for (int position = 0; position < size; position++) {
            largest = Math.max(largest, Math.abs(dense[columns[position]]));
        }
        return largest;
    }
}
