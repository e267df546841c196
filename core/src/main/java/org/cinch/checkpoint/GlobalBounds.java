package org.cinch.checkpoint;

import java.util.List;
import java.util.stream.IntStream;
import org.cinch.domain.SignedBounds;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;

/** Tighter bounds for a problem's integers. Others are left out: they are inexact, and hinder presolve. */
final class GlobalBounds {
    private final Problem problem;

    /** As {@link SignedBounds}. */
    private final double[] signed;

    GlobalBounds(Problem problem) {
        this.problem = problem;
        signed = SignedBounds.of(problem);
    }

    /** Ignores an index that is not one of the problem's integers. */
    void tighten(int column, Side side, double value) {
        if (column >= 0 && column < problem.columnCount() && problem.isInteger(column)) {
            int bound = SignedBounds.of(column, side);
            signed[bound] = Math.max(signed[bound], SignedBounds.signed(bound, value));
        }
    }

    Problem.Builder toBuilder() {
        Problem.Builder builder = problem.toBuilder();
        for (int column = 0; column < problem.columnCount(); column++) {
            builder.setBounds(column, signed[2 * column], 0.0 - signed[2 * column + 1]);
        }
        return builder;
    }

    List<BoundChange> changes() {
        double[] given = SignedBounds.of(problem);
        return IntStream.range(0, signed.length)
                .filter(bound -> signed[bound] > given[bound])
                .mapToObj(bound -> SignedBounds.change(bound, signed[bound]))
                .toList();
    }
}
