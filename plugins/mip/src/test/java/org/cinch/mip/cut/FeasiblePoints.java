package org.cinch.mip.cut;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;

/** Lists the feasible points of a bounded problem whose coordinates are all whole. In a network, its vertices are. */
final class FeasiblePoints {
    private final Problem problem;
    private final double[] point;
    private final List<double[]> points = new ArrayList<>();

    private FeasiblePoints(Problem problem) {
        this.problem = problem;
        this.point = new double[problem.columnCount()];
    }

    static List<double[]> of(Problem problem) {
        FeasiblePoints listing = new FeasiblePoints(problem);
        listing.extend(0);
        return listing.points;
    }

    private void extend(int next) {
        for (Row row : problem.rows()) {
            if (!canHold(row, next)) {
                return;
            }
        }
        if (next == point.length) {
            points.add(point.clone());
            return;
        }
        for (point[next] = problem.lower(next); point[next] <= problem.upper(next); point[next]++) {
            extend(next + 1);
        }
    }

    private boolean canHold(Row row, int assigned) {
        double least = 0;
        double most = 0;
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double first = row.coefficient(position) * (column < assigned ? point[column] : problem.lower(column));
            double second = row.coefficient(position) * (column < assigned ? point[column] : problem.upper(column));
            least += Math.min(first, second);
            most += Math.max(first, second);
        }
        return least <= row.upper() && most >= row.lower();
    }
}
