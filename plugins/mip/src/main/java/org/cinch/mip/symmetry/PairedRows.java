package org.cinch.mip.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites packing rows as a row for each pair of literals that exclude each other. Presolve covers the same pairs with
 * different cliques in symmetric parts of a problem, such as the colours of a colouring, and so hides the symmetry.
 */
final class PairedRows {
    /** Longer rows stay as they are. */
    private static final int LONGEST = 32;

    /** The pairs may be this many times as many as the problem's nonzeros. */
    private static final int MOST_GROWTH = 2;

    private PairedRows() {}

    /** Rows with the same whole solutions as the problem's; null if they would be the same, or too many. */
    static @Nullable List<Row> of(Problem problem) {
        List<Row> rows = new ArrayList<>();
        LongHashSet pairs = new LongHashSet();
        long mostPairs = (long) MOST_GROWTH * problem.matrixByColumn().entryCount();
        boolean changed = false;
        for (Row given : problem.rows()) {
            Row row = given.upper() == Double.POSITIVE_INFINITY ? given.negated() : given;
            if (!isPacking(row, problem)) {
                rows.add(row);
                continue;
            }
            changed |= row.size() > 2;
            for (int first = 0; first < row.size(); first++) {
                for (int second = 0; second < first; second++) {
                    if (pairs.add(key(literal(row, first), literal(row, second)))) {
                        rows.add(pair(row, first, second));
                    }
                }
            }
            if (pairs.size() > mostPairs) {
                return null;
            }
        }
        return changed ? rows : null;
    }

    private static boolean isPacking(Row row, Problem problem) {
        if (row.lower() > Double.NEGATIVE_INFINITY || row.size() < 2 || row.size() > LONGEST) {
            return false;
        }
        double slack = row.upper();
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            boolean binary = problem.isInteger(column) && problem.lower(column) == 0 && problem.upper(column) == 1;
            if (!binary || Math.abs(row.coefficient(position)) != 1) {
                return false;
            }
            slack -= Math.min(0, row.coefficient(position));
        }
        return slack == 1;
    }

    private static int literal(Row row, int position) {
        return Literals.of(row.column(position), row.coefficient(position) > 0);
    }

    private static long key(int first, int second) {
        return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }

    private static Row pair(Row row, int first, int second) {
        int[] columns = {row.column(first), row.column(second)};
        double[] signs = {row.coefficient(first), row.coefficient(second)};
        return Row.of(Double.NEGATIVE_INFINITY, columns, signs, 1 + Math.min(0, signs[0]) + Math.min(0, signs[1]));
    }
}
