package org.cinch.mip.presolve;

import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixLine;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;
import org.cinch.search.Effort;

/** Judges whether a column is worth solving a row for: in numerical safety, and in the entries that it would add. */
final class Pivots {
    /** Markowitz's threshold, on the largest coefficient of the row. */
    private static final double LEAST_SHARE = 0.01;

    private static final double LEAST_SHARE_OF_EXACT = 1e-3;

    /** No row is changed by more than this multiple of the equation. */
    private static final double LARGEST_FACTOR = 1e4;

    /** A smaller basis is worth so many new entries. */
    private static final int MOST_FILL = 8;

    /** Beyond this many new entries at worst, it is not worth counting how many there would really be. */
    private static final long MOST_ENTRIES_TO_COUNT = 200;

    private final Effort effort;
    private final boolean isMip;
    private final int[] lastSeen;
    private int visit;

    Pivots(Presolving presolving) {
        effort = presolving.effort();
        isMip = !presolving.keepsDuals();
        lastSeen = new int[presolving.columns().size()];
    }

    /** A bound on the growth of the matrix, which costs nothing to compute. */
    static long fillAtWorst(MatrixRow row, MatrixColumn column) {
        return (row.size() - 2L) * (column.size() - 2L) - 2;
    }

    static boolean isPromising(MatrixRow row, MatrixColumn column) {
        return fillAtWorst(row, column) <= MOST_ENTRIES_TO_COUNT;
    }

    /**
     * Whether solving the row for the column at a position costs no digits that matter: the row's rounding error stays
     * negligible in the column's other rows and its cost, and none of their numbers is huge.
     */
    static boolean isAccurate(MatrixRow row, int position) {
        MatrixColumn column = row.column(position);
        double weight = Math.max(largest(column), Math.abs(column.cost()));
        return Math.max(weight, largest(row)) <= Divisors.LARGEST
                && row.roundingError() * weight <= Tolerances.EPSILON * Math.abs(row.coefficient(position));
    }

    boolean isAcceptable(MatrixRow row, int position) {
        MatrixColumn column = row.column(position);
        effort.charge(row.size() + column.size());
        double pivot = Math.abs(row.coefficient(position));
        return isPromising(row, column)
                && isLargeEnough(row, position)
                && pivot * LARGEST_FACTOR >= largest(column)
                && isAccurate(row, position)
                && isSparseEnough(row, column);
    }

    private boolean isSparseEnough(MatrixRow row, MatrixColumn column) {
        long fill = fillAtWorst(row, column) <= 0 ? 0 : fill(row, column);
        return fill <= 0 || (fill <= MOST_FILL && !(isMip && blursStructure(row, column)));
    }

    /** Whether the column is in a variable bound or a packing, which cuts and propagation would no longer recognise. */
    private boolean blursStructure(MatrixRow row, MatrixColumn column) {
        for (int entry = 0; entry < column.size(); entry++) {
            MatrixRow target = column.row(entry);
            boolean variableBound = target.size() == 2
                    && target.column(1 - column.positionInRow(entry)).isInteger();
            if (!target.equals(row) && (variableBound || Packings.side(target) != null)) {
                return true;
            }
        }
        return false;
    }

    /** The error of an integer vanishes when it is rounded, and a singleton column changes no other row. */
    private static boolean isLargeEnough(MatrixRow row, int position) {
        boolean singleton = row.column(position).size() == 1;
        for (int other = 0; other < row.size(); other++) {
            double share = singleton || row.column(other).isInteger() ? LEAST_SHARE_OF_EXACT : LEAST_SHARE;
            if (Math.abs(row.coefficient(position)) < share * Math.abs(row.coefficient(other))) {
                return false;
            }
        }
        return true;
    }

    /** The growth of the matrix, allowing for the entries that the column's short rows have already. */
    private long fill(MatrixRow row, MatrixColumn column) {
        visit++;
        for (int position = 0; position < row.size(); position++) {
            lastSeen[row.column(position).index()] = visit;
        }
        lastSeen[column.index()] = 0;
        long fill = fillAtWorst(row, column);
        for (int position = 0; position < column.size(); position++) {
            MatrixRow target = column.row(position);
            if (!target.equals(row) && target.size() <= MOST_ENTRIES_TO_COUNT) {
                effort.charge(target.size());
                for (int entry = 0; entry < target.size(); entry++) {
                    fill -= lastSeen[target.column(entry).index()] == visit ? 1 : 0;
                }
            }
        }
        return fill;
    }

    static double largest(MatrixLine line) {
        double largest = 0;
        for (int position = 0; position < line.size(); position++) {
            largest = Math.max(largest, Math.abs(line.coefficient(position)));
        }
        return largest;
    }
}
