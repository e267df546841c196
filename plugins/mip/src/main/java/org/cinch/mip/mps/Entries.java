package org.cinch.mip.mps;

import java.util.List;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The matrix in the file's order. MPS goes by columns, so a list for each row would miss the cache at every entry;
 * these flat lists are sorted by row once, at the end.
 */
final class Entries {
    private final IntArrayList rows = new IntArrayList();
    private final IntArrayList columns = new IntArrayList();
    private final DoubleArrayList coefficients = new DoubleArrayList();

    void add(int row, int column, double coefficient) {
        rows.add(row);
        columns.add(column);
        coefficients.add(coefficient);
    }

    LinearExpression[] byRow(int rowCount, List<Variable> variables) {
        int[] starts = new int[rowCount + 1];
        for (int entry = 0; entry < rows.size(); entry++) {
            starts[rows.get(entry) + 1]++;
        }
        for (int row = 0; row < rowCount; row++) {
            starts[row + 1] += starts[row];
        }
        int[] next = starts.clone();
        int[] order = new int[rows.size()];
        for (int entry = 0; entry < rows.size(); entry++) {
            order[next[rows.get(entry)]++] = entry;
        }
        LinearExpression[] expressions = new LinearExpression[rowCount];
        for (int row = 0; row < rowCount; row++) {
            expressions[row] = expression(order, starts[row], starts[row + 1], variables);
        }
        return expressions;
    }

    private LinearExpression expression(int[] order, int start, int end, List<Variable> variables) {
        LinearExpression.Builder terms = LinearExpression.builder();
        for (int place = start; place < end; place++) {
            terms.add(coefficients.get(order[place]), variables.get(columns.get(order[place])));
        }
        return terms.build();
    }
}
