package org.cinch.simplex;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Ranking;

/** The positions whose basic variables violate a bound, ranked by dual steepest edge: squared violation per weight. */
final class InfeasibleRows {
    static final int NONE = Ranking.NONE;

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
        int[] basic = basis.basic;
        double[] value = vertex.value;
        double[] lower = vertex.lower;
        double[] upper = vertex.upper;
        double[] tolerance = vertex.primalTolerance;
        double[] limit = limits;
        for (int position = 0, rows = lp.rows; position < rows; position++) {
            int variable = basic[position];
            double least = lower[variable] - tolerance[variable];
            double most = upper[variable] + tolerance[variable];
            limit[2 * position] = least;
            limit[2 * position + 1] = most;
            if (value[variable] < least || value[variable] > most) {
                update(position);
            }
        }
        effort.spend(lp.rows);
    }

    /** Looks again at a position whose variable or weight has changed. */
    void renew(int position) {
        int variable = basis.basic[position];
        limits[2 * position] = vertex.lower[variable] - vertex.primalTolerance[variable];
        limits[2 * position + 1] = vertex.upper[variable] + vertex.primalTolerance[variable];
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
            double violation = Branchless.positivePart(below) + Branchless.positivePart(above);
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
