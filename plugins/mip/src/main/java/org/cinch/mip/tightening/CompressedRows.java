package org.cinch.mip.tightening;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Rows as flat arrays, for engines that work in rounds. A bound is held with a sign that makes tightening raise it:
 * bound {@code 2j} is the lower bound of variable {@code j}, and bound {@code 2j + 1} its negated upper bound. The
 * right-hand side of a row then reads {@code sum(weight * bound[index]) <= capacity}, and the left-hand side the same
 * with each {@code index ^ 1}. The arrays must not be changed.
 */
public final class CompressedRows {
    /** Where each row's entries begin, and last where they all end. */
    public final int[] starts;

    /** For each entry, the bound at which its term is least. */
    public final int[] indices;

    /** For each entry, the magnitude of its coefficient. */
    public final double[] weights;

    /** For each side by its tag, the capacity; infinite if the side is missing. */
    public final double[] capacities;

    /** For each variable, whether it is an integer. */
    public final boolean[] integer;

    /** The violation allowed on a row. */
    public final double feasibility;

    /** For each row, the most that one term could vary when the search began. */
    final double[] widestSpans;

    CompressedRows(TighteningTask task) {
        Domain domain = task.search().domain();
        List<Row> rows = task.rows();
        starts = new int[rows.size() + 1];
        capacities = new double[2 * rows.size()];
        indices = new int[rows.stream().mapToInt(Row::size).sum()];
        weights = new double[indices.length];
        widestSpans = new double[rows.size()];
        int entry = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            for (int position = 0; position < row.size(); position++) {
                indices[entry] = 2 * row.column(position)
                        + Side.minimizing(row.coefficient(position)).ordinal();
                weights[entry] = Math.abs(row.coefficient(position));
                double range = domain.upper(row.column(position)) - domain.lower(row.column(position));
                widestSpans[index] = Math.max(widestSpans[index], weights[entry++] * range);
            }
            starts[index + 1] = entry;
            capacities[2 * index] = row.roundingError() - row.lower();
            capacities[2 * index + 1] = row.roundingError() + row.upper();
        }
        integer = new boolean[domain.size()];
        for (int variable = 0; variable < integer.length; variable++) {
            integer[variable] = domain.isInteger(variable);
        }
        feasibility = task.search().tolerances().feasibility();
    }

    /** The number of rows. */
    public int rowCount() {
        return starts.length - 1;
    }
}
