package org.cinch.mip.fixedpoint;

import org.cinch.mip.tightening.CompressedRows;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/**
 * The weakest finite value that any order of propagation can give each infinite bound (Sofranac, Gleixner and Pokutta
 * 2021, algorithm 1). Progress is measured from there, since engines differ in the first value that they find.
 *
 * <p>A cycle of rows can weaken them for ever, so the rounds are limited.
 */
final class WeakestBounds {
    /** Around a cycle of rows, bounds can weaken each other for ever. */
    private static final int MOST_ROUNDS = 100;

    private final Problem problem;
    private final double[] start;
    private final double[] weakest;
    private boolean changed = true;

    private WeakestBounds(Problem problem, double[] start) {
        this.problem = problem;
        this.start = start;
        this.weakest = start.clone();
    }

    /** The weakest bounds, signed as in {@link CompressedRows}. */
    static double[] of(Problem problem, double[] start) {
        WeakestBounds bounds = new WeakestBounds(problem, start);
        for (int round = 0; round < MOST_ROUNDS && bounds.changed; round++) {
            bounds.changed = false;
            for (Row row : problem.rows()) {
                bounds.weaken(row, 1, row.upper());
                bounds.weaken(row, -1, -row.lower());
            }
        }
        return bounds.weakest;
    }

    private void weaken(Row row, double sign, double capacity) {
        double slack = capacity;
        int infinite = 0;
        for (int position = 0; position < row.size(); position++) {
            double least = Math.abs(row.coefficient(position)) * weakest[usedBound(row, sign, position)];
            infinite += Double.isInfinite(least) ? 1 : 0;
            slack -= Double.isInfinite(least) ? 0 : least;
        }
        for (int position = 0; position < row.size() && infinite <= 1 && Double.isFinite(slack); position++) {
            int used = usedBound(row, sign, position);
            int opposite = used ^ 1;
            if (Double.isInfinite(start[opposite]) && (infinite == 0 || Double.isInfinite(weakest[used]))) {
                double reach = (infinite == 0 ? weakest[used] : 0) + slack / Math.abs(row.coefficient(position));
                double candidate = problem.isInteger(used >> 1) ? -Tolerances.DEFAULT.floor(reach) : -reach;
                if (Double.isInfinite(weakest[opposite]) || candidate < weakest[opposite] - Tolerances.EPSILON) {
                    weakest[opposite] = Math.max(candidate, -Tolerances.INFINITE_BOUND);
                    changed = true;
                }
            }
        }
    }

    private static int usedBound(Row row, double sign, int position) {
        return 2 * row.column(position)
                + Side.minimizing(sign * row.coefficient(position)).ordinal();
    }
}
