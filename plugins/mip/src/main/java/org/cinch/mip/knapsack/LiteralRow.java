package org.cinch.mip.knapsack;

import java.util.Arrays;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** One side of a row over binaries, as a limit on the total positive integer weight of some {@link Literals}. */
public final class LiteralRow {
    /** Sums up to this are exact in a double. */
    private static final double LARGEST_TOTAL = 1e15;

    private final int[] literals;
    private final long[] weights;
    private final long capacity;

    private LiteralRow(int[] literals, long[] weights, long capacity) {
        this.literals = literals;
        this.weights = weights;
        this.capacity = capacity;
    }

    /** The side in that form, or null if it is missing, or the row has other variables or fractional coefficients. */
    public static @Nullable LiteralRow of(Row row, Side side, Domain domain, Tolerances tolerances) {
        double limit = side == Side.UPPER ? row.upper() : -row.lower();
        double total = Math.abs(limit);
        for (int position = 0; position < row.size(); position++) {
            double coefficient = row.coefficient(position);
            if (coefficient != Math.rint(coefficient) || !domain.isBinary(row.column(position))) {
                return null;
            }
            total += Math.abs(coefficient);
        }
        if (total > LARGEST_TOTAL || row.size() < 2) {
            return null;
        }
        int[] literals = new int[row.size()];
        long[] weights = new long[row.size()];
        long capacity = (long) Math.floor(limit + tolerances.feasibility());
        for (int position = 0; position < row.size(); position++) {
            long coefficient = (long) (-side.sign() * row.coefficient(position));
            literals[position] = Literals.of(row.column(position), coefficient > 0);
            weights[position] = Math.abs(coefficient);
            capacity += Math.max(0, -coefficient);
        }
        return new LiteralRow(literals, weights, capacity);
    }

    /** The only side of a row in that form, or null if it has two or is of another kind. */
    public static @Nullable LiteralRow ofInequality(Row row, Domain domain, Tolerances tolerances) {
        return RowHandler.hasSide(row, Side.LOWER) && RowHandler.hasSide(row, Side.UPPER)
                ? null
                : of(row, onlySide(row), domain, tolerances);
    }

    /** The side that an inequality has. */
    public static Side onlySide(Row row) {
        return RowHandler.hasSide(row, Side.UPPER) ? Side.UPPER : Side.LOWER;
    }

    public int size() {
        return literals.length;
    }

    public int literal(int position) {
        return literals[position];
    }

    public long weight(int position) {
        return weights[position];
    }

    public long capacity() {
        return capacity;
    }

    /** Whether it says just that at most so many literals are true. */
    public boolean allowsAtMost(int count) {
        for (long weight : weights) {
            if (weight != weights[0]) {
                return false;
            }
        }
        return Math.floorDiv(capacity, weights[0]) == count;
    }

    /** The weights as a row whose columns are literals. */
    public Row byLiteral() {
        double[] coefficients = new double[weights.length];
        Arrays.setAll(coefficients, position -> (double) weights[position]);
        return Row.of(Double.NEGATIVE_INFINITY, literals, coefficients, (double) capacity);
    }
}
