package org.cinch.interval.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.LinearEnclosure;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.interval.system.Contractor;
import org.cinch.numerics.Row;
import org.cinch.search.Search;

/**
 * Contracts by sums of the rows of the linear subsystem. They are chosen on the first box, and serve all later ones.
 */
public final class GaussSeidel implements Contractor {
    /** Elimination is dense. */
    private static final int MOST_PIVOTED_ROWS = 200;

    private final Search search;
    private final ConstraintNetwork network;
    private final Preconditioner preconditioner;
    private final List<LinearEnclosure> sums = new ArrayList<>();
    private boolean chosen;

    public GaussSeidel(Search search, ConstraintNetwork network, Preconditioner preconditioner) {
        this.search = search;
        this.network = network;
        this.preconditioner = preconditioner;
    }

    @Override
    public boolean contract(Interval[] box) {
        if (!chosen) {
            chosen = true;
            if (preconditioner == Preconditioner.PIVOTING) {
                pivot(box);
            } else if (!new LinearTightening(search, network).contract(box, sums::add)) {
                return false;
            }
        }
        for (LinearEnclosure sum : sums) {
            search.effort().charge(30L * sum.size());
            if (!sum.contract(box)) {
                return false;
            }
        }
        return true;
    }

    /** Each row has a slack column as wide as its activity can vary, so that a loose row is not mixed into others. */
    private void pivot(Interval[] box) {
        List<Row> all = LinearPart.of(network);
        List<Row> rows = all.subList(0, Math.min(all.size(), MOST_PIVOTED_ROWS));
        double[][] matrix = new double[rows.size()][box.length + rows.size()];
        double[] widths = new double[box.length + rows.size()];
        Arrays.setAll(widths, column -> column < box.length ? box[column].width() : 0);
        for (int index = 0; index < matrix.length; index++) {
            Row row = rows.get(index);
            Interval activity = Interval.ZERO;
            for (int position = 0; position < row.size(); position++) {
                matrix[index][row.column(position)] = row.coefficient(position);
                activity = activity.plus(box[row.column(position)].times(row.coefficient(position)));
            }
            matrix[index][box.length + index] = -1;
            widths[box.length + index] =
                    activity.intersect(new Interval(row.lower(), row.upper())).width();
        }
        search.effort().charge((long) matrix.length * matrix.length * widths.length);
        for (double[] multipliers : GaussPivoting.multipliers(matrix, widths)) {
            sums.add(LinearPart.combine(rows, multipliers, box.length));
        }
    }
}
