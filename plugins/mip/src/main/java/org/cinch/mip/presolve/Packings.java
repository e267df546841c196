package org.cinch.mip.presolve;

import org.cinch.presolve.MatrixRow;
import org.cinch.search.Literals;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Recognises the sides of rows that allow at most one of their literals to be true, or all but one. */
final class Packings {
    private Packings() {}

    /** The side of a row that is such a packing, or null. */
    static @Nullable Side side(MatrixRow row) {
        return isPacking(row, Side.UPPER) ? Side.UPPER : isPacking(row, Side.LOWER) ? Side.LOWER : null;
    }

    /** The only side of a row if that is a clause, which allows all but one of its literals, or else null. */
    static @Nullable Side clauseSide(MatrixRow row) {
        Side side = Inequality.onlySide(row);
        return side != null && Inequality.excess(row, side) == 1 && countsLiterals(row) ? side : null;
    }

    /** The literal whose truth moves the activity towards a side. */
    static int literal(MatrixRow row, int position, Side side) {
        return Literals.of(row.column(position).index(), row.sideFacing(position, side) == Side.UPPER);
    }

    static int[] literals(MatrixRow row, Side side) {
        int[] literals = new int[row.size()];
        for (int position = 0; position < literals.length; position++) {
            literals[position] = literal(row, position, side);
        }
        return literals;
    }

    private static boolean isPacking(MatrixRow row, Side side) {
        return row.size() >= 2 && Inequality.slack(row, side) == 1 && countsLiterals(row);
    }

    private static boolean countsLiterals(MatrixRow row) {
        for (int position = 0; position < row.size(); position++) {
            if (Math.abs(row.coefficient(position)) != 1
                    || !row.column(position).isBinary()) {
                return false;
            }
        }
        return true;
    }
}
