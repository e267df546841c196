package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Ranking;

/** The positions whose basic variables violate a bound, ranked by dual steepest edge: squared violation per weight. */
final class InfeasibleRows {
    static final int NONE = Ranking.NONE;

    /** Stands for an infinite bound, which would turn {@link #updateMany} to NaN. */
    private static final double FAR = 1e300;

    /** The share of the rows from which searching them all is quicker than keeping track of the best. */
    private static final double MANY = 0.05;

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
        double lower = vertex.lower[variable] - vertex.primalTolerance[variable];
        double upper = vertex.upper[variable] + vertex.primalTolerance[variable];
        limits[2 * position] = lower < -FAR ? -FAR : lower;
        limits[2 * position + 1] = upper > FAR ? FAR : upper;
        update(position);
    }

    /** Looks again at the positions where a vector is not zero. */
    void update(IndexedVector changed) {
        if (changed.size > MANY * lp.rows) {
            updateMany(changed);
        } else {
            for (int entry = 0; entry < changed.size; entry++) {
                update(changed.index[entry]);
            }
        }
        effort.spend(changed.size);
    }

    private void update(int position) {
        int variable = basis.basic[position];
        double below = limits[2 * position] - vertex.value[variable];
        double above = vertex.value[variable] - limits[2 * position + 1];
        if (below > 0) {
            ranking.set(position, below * below / basis.weight[variable]);
        } else if (above > 0) {
            ranking.set(position, above * above / basis.weight[variable]);
        } else {
            ranking.drop(position);
        }
    }

    /** Has no branch, since which of many rows are violated can't be predicted. */
    private void updateMany(IndexedVector changed) {
        int[] positions = changed.index;
        int[] basic = basis.basic;
        double[] weight = basis.weight;
        double[] values = vertex.value;
        double[] limit = limits;
        double[] merits = ranking.editAll();
        for (int entry = 0, size = changed.size; entry < size; entry++) {
            int position = positions[entry];
            int variable = basic[position];
            double below = limit[2 * position] - values[variable];
            double above = values[variable] - limit[2 * position + 1];
            double violation = ((below + Math.abs(below)) + (above + Math.abs(above))) / 2;
            merits[position] = violation * violation / weight[variable];
        }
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
