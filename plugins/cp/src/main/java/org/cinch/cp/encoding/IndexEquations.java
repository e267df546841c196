package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;

/**
 * Finds the rows that compute an enumerated variable from one or two others, as {@code y = x + 1} or the index {@code 5
 * * row + column} do, and states them as tables too. A row moves only bounds, whereas the table passes holes on; and
 * since it has about one tuple for each value, it needs hardly a literal of its own.
 */
final class IndexEquations {
    private static final double MOST_TUPLES_PER_VALUE = 1.5;
    private static final int FEWEST_VALUES = 4;
    /** With numbers up to this, no sum of a row is rounded. */
    private static final double LARGEST_NUMBER = 1e7;

    private IndexEquations() {}

    static void add(Encoding encoding) {
        for (Row row : encoding.problem.rows()) {
            if ((row.size() == 2 || row.size() == 3) && row.lower() == row.upper() && isWhole(row, encoding.problem)) {
                int position = 0;
                while (position < row.size() && !isIndex(row, position, encoding)) {
                    position++;
                }
                if (position < row.size()) {
                    DiagramClauses.add(tabulate(row, position, encoding), encoding.formula);
                    encoding.endGroup();
                }
            }
        }
    }

    private static boolean isIndex(Row row, int position, Encoding encoding) {
        ValueLiterals index = encoding.integers[row.column(position)];
        if (index == null || index.size() < FEWEST_VALUES || !index.isEnumerated()) {
            return false;
        }
        double tuples = 1;
        for (int other = 0; other < row.size(); other++) {
            tuples *= other == position
                    ? 1
                    : (double) encoding.of(row.column(other)).size();
        }
        return tuples <= MOST_TUPLES_PER_VALUE * (double) index.size();
    }

    /** The index comes last, so that its literals serve for the tuples. */
    private static Diagram tabulate(Row row, int index, Encoding encoding) {
        List<ValueLiterals> variables = new ArrayList<>();
        // Each tuple ends with what its terms so far leave of the row's side.
        List<long[]> tuples = List.of(new long[] {(long) row.lower()});
        for (int position = 0; position < row.size(); position++) {
            if (position != index) {
                ValueLiterals variable = encoding.of(row.column(position));
                variables.add(variable);
                tuples = extended(tuples, (long) row.coefficient(position), variable.values());
            }
        }
        variables.add(encoding.of(row.column(index)));
        long step = (long) row.coefficient(index);
        int last = row.size() - 1;
        List<long[]> whole =
                tuples.stream().filter(tuple -> tuple[last] % step == 0).toList();
        whole.forEach(tuple -> tuple[last] /= step);
        return Diagram.of(variables, whole.size(), (tuple, position) -> whole.get(tuple)[position]);
    }

    private static List<long[]> extended(List<long[]> tuples, long coefficient, long[] values) {
        List<long[]> longer = new ArrayList<>();
        for (long[] tuple : tuples) {
            for (long value : values) {
                long[] next = Arrays.copyOf(tuple, tuple.length + 1);
                next[tuple.length] = tuple[tuple.length - 1] - coefficient * value;
                next[tuple.length - 1] = value;
                longer.add(next);
            }
        }
        return longer;
    }

    private static boolean isWhole(Row row, Problem problem) {
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (!problem.isInteger(column)
                    || !isWhole(row.coefficient(position))
                    || !isWhole(problem.lower(column))
                    || !isWhole(problem.upper(column))) {
                return false;
            }
        }
        return isWhole(row.lower());
    }

    private static boolean isWhole(double number) {
        return Math.abs(number) <= LARGEST_NUMBER && number == Math.rint(number);
    }
}
