package org.cinch.cut;

import java.util.Arrays;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Weakens a cut just enough to make it safe for the LP. */
final class CutCleaner {
    /** The greatest ratio allowed between two coefficients. */
    private static final double DYNAMISM = 1e6;

    /** A cut whose largest coefficient is within this factor of 1 keeps its scale, and so its integrality. */
    private static final double SCALE_RANGE = 256;

    private static final double LARGEST_SIDE = 1e9;

    private final Domain domain;
    private final double[] dense;

    CutCleaner(Domain domain) {
        this.domain = domain;
        this.dense = new double[domain.size()];
    }

    /** One side of a row as a right-hand side, without fixed variables or tiny coefficients; null if that can't be. */
    @Nullable
    Row clean(Row row, Side side) {
        double sign = -side.sign();
        double largest = 0;
        for (int position = 0; position < row.size(); position++) {
            if (!isFixed(row.column(position))) {
                largest = Math.max(largest, Math.abs(row.coefficient(position)));
            }
        }
        CompensatedSum capacity = new CompensatedSum();
        capacity.add(side == Side.UPPER ? row.upper() : -row.lower());
        int[] columns = new int[row.size()];
        int size = 0;
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double coefficient = sign * row.coefficient(position);
            if (isFixed(column) || Math.abs(coefficient) * DYNAMISM < largest) {
                capacity.add(-coefficient * domain.globalBound(column, Side.minimizing(coefficient)));
            } else {
                columns[size++] = column;
                dense[column] = coefficient;
            }
        }
        boolean wellScaled = largest == 0 || (largest >= 0.5 && largest <= SCALE_RANGE);
        double scale = wellScaled ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
        if (!(Math.abs(scale * capacity.value()) <= LARGEST_SIDE)) {
            return null;
        }
        columns = Arrays.copyOf(columns, size);
        Arrays.sort(columns);
        double[] coefficients = new double[size];
        for (int position = 0; position < size; position++) {
            coefficients[position] = scale * dense[columns[position]];
        }
        return Row.of(Double.NEGATIVE_INFINITY, columns, coefficients, scale * capacity.value());
    }

    private boolean isFixed(int column) {
        return domain.globalLower(column) == domain.globalUpper(column);
    }
}
