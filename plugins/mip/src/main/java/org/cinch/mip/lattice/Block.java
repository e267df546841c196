package org.cinch.mip.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.presolve.Allowance;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Rows that share columns. Its lattice has a coordinate for each column, and then one for each range's activity. */
record Block(List<IntegerRow> rows, List<MatrixColumn> columns) {
    /** An integer with a larger range than this gains little from cuts and propagation. */
    private static final double WIDE = 10;

    private static final int MOST_COLUMNS = 300;
    private static final int MOST_NARROW_COLUMNS = 64;

    /** Below these volumes of a lattice cell, plain branching soon hits a solution. */
    private static final double LEAST_VOLUME = 100;

    private static final double LEAST_NARROW_VOLUME = 1e5;

    /** Narrow columns lose their cuts and propagation, which only pays if the volume grows so with each dimension. */
    private static final double LEAST_NARROW_SPACING = 1.3;

    /** In the metric, a column without a bound counts as this much wider than the widest with both. */
    private static final double UNBOUNDED_FACTOR = 1000;

    boolean isSmall() {
        return columns.size() <= MOST_COLUMNS && columns.size() - countWiderThan(WIDE) <= MOST_NARROW_COLUMNS;
    }

    boolean has(MatrixRow row) {
        return rows.stream().anyMatch(member -> member.row().index() == row.index());
    }

    /** The number of entries that its columns have in other rows. */
    long outsideEntries() {
        return columns.stream().mapToLong(MatrixColumn::size).sum()
                - rows.stream().mapToLong(row -> row.row().size()).sum();
    }

    /** Hadamard's bound on the logarithm of the volume of a cell of the lattice. */
    double logVolumeBound() {
        double bound = 0;
        for (IntegerRow row : rows) {
            double squares = 0;
            for (int position = 0; position < row.row().size(); position++) {
                squares += Math.pow((double) row.coefficient(position), 2);
            }
            bound += Math.log(squares) / 2;
        }
        return bound;
    }

    /** The logarithm of the factor by which the ranges' widths make solutions more frequent. */
    double logWidths() {
        return rows.stream()
                .mapToDouble(row -> Math.log1p((double) (row.upper() - row.lower())))
                .sum();
    }

    /** Whether solutions that have this much room each are too rare, or too far, for branching on the columns. */
    boolean isHard(double logVolume) {
        if (countWiderThan(Double.MAX_VALUE) > 1) {
            return true;
        }
        if (2 * countWiderThan(WIDE) >= columns.size()) {
            return logVolume >= Math.log(LEAST_VOLUME);
        }
        return logVolume >= Math.log(LEAST_NARROW_VOLUME)
                && logVolume >= (columns.size() - rows.size()) * Math.log(LEAST_NARROW_SPACING);
    }

    /**
     * A lattice that holds all solutions, and only those if the allowance has lasted. Null if there are none. The
     * metric makes the box of the bounds a cube, so that a short vector is one that fits into the box many times.
     */
    @Nullable
    AffineLattice solve(Allowance allowance) {
        List<Interval> box = new ArrayList<>();
        columns.forEach(column -> box.add(new Interval(column.bound(Side.LOWER), column.bound(Side.UPPER))));
        rows.stream()
                .filter(row -> !row.isEquation())
                .forEach(row -> box.add(new Interval((double) row.lower(), (double) row.upper())));
        BigInteger[] target = box.stream().map(Interval::nearestToZero).toArray(BigInteger[]::new);
        AffineLattice lattice = new AffineLattice(target, metric(box), allowance);
        int nextRange = columns.size();
        for (int next = 0; next < rows.size() && allowance.lasts(); next++) {
            IntegerRow row = rows.get(next);
            BigInteger[] coefficients = Vectors.zero(box.size());
            for (int position = 0; position < row.row().size(); position++) {
                coefficients[columns.indexOf(row.row().column(position))] =
                        BigInteger.valueOf(row.coefficient(position));
            }
            if (!row.isEquation()) {
                coefficients[nextRange++] = BigInteger.ONE.negate();
            }
            if (!lattice.intersect(coefficients, BigInteger.valueOf(row.isEquation() ? row.lower() : 0))) {
                return null;
            }
        }
        return lattice;
    }

    private long countWiderThan(double range) {
        return columns.stream().filter(column -> column.range() > range).count();
    }

    private static BigInteger[] metric(List<Interval> box) {
        double widest = box.stream()
                .mapToDouble(Interval::width)
                .filter(width -> width <= IntegerRow.LARGEST)
                .max()
                .orElse(0);
        boolean bounded = box.stream().allMatch(interval -> interval.width() <= widest);
        double unit = bounded ? widest : widest * UNBOUNDED_FACTOR;
        return box.stream()
                .map(interval -> BigInteger.valueOf(Math.max(1, Math.round(unit / interval.width())))
                        .pow(2))
                .toArray(BigInteger[]::new);
    }

    private record Interval(double lower, double upper) {
        double width() {
            return upper - lower + 1;
        }

        BigInteger nearestToZero() {
            return BigInteger.valueOf((long) Math.max(lower, Math.min(0, upper)));
        }
    }
}
