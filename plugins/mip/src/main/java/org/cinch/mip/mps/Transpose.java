package org.cinch.mip.mps;

import java.util.Arrays;
import org.cinch.mip.outline.Outline;
import org.cinch.mip.outline.OutlineRow;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/** The rows' entries column by column, as MPS lists them. */
final class Transpose {
    private final int[] starts;
    private final int[] rows;
    private final double[] coefficients;

    Transpose(Outline outline, int variableCount) {
        starts = new int[variableCount + 1];
        for (OutlineRow row : outline.rows()) {
            for (Variable variable : row.terms().variables()) {
                starts[variable.index() + 1]++;
            }
        }
        for (int column = 1; column < starts.length; column++) {
            starts[column] += starts[column - 1];
        }
        rows = new int[starts[starts.length - 1]];
        coefficients = new double[rows.length];
        int[] next = Arrays.copyOf(starts, starts.length);
        for (int row = 0; row < outline.rows().size(); row++) {
            LinearExpression terms = outline.rows().get(row).terms();
            for (int position = 0; position < terms.size(); position++) {
                int entry = next[terms.variable(position).index()]++;
                rows[entry] = row;
                coefficients[entry] = terms.coefficient(position);
            }
        }
    }

    /** A column's first entry, and the end of the entries of the column before it. */
    int start(int column) {
        return starts[column];
    }

    int row(int entry) {
        return rows[entry];
    }

    double coefficient(int entry) {
        return coefficients[entry];
    }
}
