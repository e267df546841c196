package org.cinch.cut;

import org.cinch.numerics.Row;
import org.cinch.relaxation.LpRow;

/** A cut with only a right-hand side, and what the pool and selection know about it. */
final class Cut {
    final LpRow lpRow;
    final Row row;
    final double norm;

    /** The pool scans in a row that found it satisfied. */
    int age;

    /** The round in which it last became a candidate. */
    long round = -1;

    /** The separator that has offered it in that round. */
    int source;

    double score;

    Cut(Row row, int depth) {
        this.lpRow = new LpRow(row, depth, true);
        this.row = row;
        this.norm = row.norm();
    }

    /** Divided by the norm, this is its efficacy: the distance by which it cuts off a point. */
    double violation(double[] values) {
        return row.activity(values) - row.upper();
    }

    /** Equal for cuts that are parallel, but for rounding. */
    long fingerprint() {
        long hash = row.size();
        for (int position = 0; position < row.size(); position++) {
            hash = hash * 1_000_003 + row.column(position);
            hash = hash * 1_000_003 + Math.round(1e7 * row.coefficient(position) / norm);
        }
        return hash;
    }
}
