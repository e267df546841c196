package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Ranking;

/** The positions whose basic variables violate a bound, ranked by dual steepest edge: squared violation per weight. */
final class InfeasibleRows {
    static final int NONE = Ranking.NONE;

    private final Ranking ranking = new Ranking();
    private final ScaledLp lp;
    private final Basis basis;
    private final Vertex vertex;
    private final Effort effort;

    /** Two for each position: its bounds widened by the tolerance. Most updates read nothing else but the value. */
    private double[] limits = new double[0];

    InfeasibleRows(ScaledLp lp, Basis basis, Vertex vertex, Effort effort) {
        this.lp = lp;
        this.basis = basis;
        this.vertex = vertex;
        this.effort = effort;
    }

    void rebuild() {
        ranking.reset(lp.rows);
        if (limits.length < 2 * lp.rows) {
            limits = new double[2 * (lp.rows + lp.rows / 4)];
        }
        for (int position = 0; position < lp.rows; position++) {
            renew(position);
        }
        effort.spend(lp.rows);
    }

    /** Looks again at a position whose variable or weight has changed. */
    void renew(int position) {
        int variable = basis.basic[position];
        double value = vertex.value[variable];
        double lower = vertex.lower[variable] - vertex.primalTolerance[variable];
        double upper = vertex.upper[variable] + vertex.primalTolerance[variable];
        limits[2 * position] = lower;
        limits[2 * position + 1] = upper;
        if (value < lower || value > upper) {
            rank(position, variable, value < lower);
        } else {
            ranking.drop(position);
        }
    }

    /** Looks again at the positions where a vector is not zero. */
    void update(IndexedVector changed) {
        int[] positions = changed.index;
        int[] basic = basis.basic;
        double[] values = vertex.value;
        double[] limit = limits;
        for (int entry = 0, size = changed.size; entry < size; entry++) {
            int position = positions[entry];
            double value = values[basic[position]];
            if (value < limit[2 * position]) {
                rank(position, basic[position], true);
            } else if (value > limit[2 * position + 1]) {
                rank(position, basic[position], false);
            } else {
                ranking.drop(position);
            }
        }
        effort.spend(changed.size);
    }

    private void rank(int position, int variable, boolean below) {
        double violation = vertex.value[variable] - (below ? vertex.lower : vertex.upper)[variable];
        ranking.set(position, violation * violation / basis.weight[variable]);
    }

    /** Ignores a position until it is next updated. */
    void setAside(int position) {
        ranking.drop(position);
    }

    /** The position with the largest merit, or {@link #NONE}. */
    int best() {
        effort.spend(ranking.blocks());
        return ranking.best();
    }
}
