package org.cinch.mip.benders;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cinch.model.Constraint;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Deals a problem's columns and rows out to the master and to independent subproblems. */
final class Partition {
    static final int MASTER = -1;

    /** The most that may move to the master to make the rest fall apart, as a share of the continuous columns. */
    private static final double LARGEST_BORDER = 0.1;

    private final int[] ofColumn;
    private final int[] ofRow;
    private final int count;

    /**
     * A part with a single column stays in the master, as its cuts would only be its rows again.
     *
     * @param most the parts are grouped into at most so many subproblems
     */
    Partition(Problem problem, BitSet master, int most) {
        int[] others = outside(problem, master).toArray();
        ColumnComponents components = new ColumnComponents(problem);
        Arrays.stream(others).forEach(components::add);
        ofColumn = new int[problem.columnCount()];
        Arrays.fill(ofColumn, MASTER);
        IntIntHashMap parts = new IntIntHashMap();
        for (int column : others) {
            if (components.size(column) > 1) {
                ofColumn[column] = parts.getIfAbsentPut(components.root(column), parts.size()) % most;
            }
        }
        count = Math.min(most, parts.size());
        ofRow = new int[problem.rows().size()];
        Arrays.setAll(ofRow, index -> ownerOf(problem.rows().get(index)));
    }

    /** The columns that no LP can take: the integers, and the variables of constraints. */
    static BitSet complicating(Problem problem) {
        BitSet master = new BitSet();
        IntStream.range(0, problem.columnCount()).filter(problem::isInteger).forEach(master::set);
        for (Constraint constraint : problem.constraints()) {
            Arrays.stream(problem.columns(constraint)).forEach(master::set);
        }
        return master;
    }

    /**
     * Adds to a master the fewest of the longest columns without which no part has more than half of the others, if a
     * few are enough. Continuous decisions of a first stage are such columns, as they occur in every scenario.
     */
    static void addBorder(Problem problem, BitSet master) {
        SparseMatrix byColumn = problem.matrixByColumn();
        int[] shortestFirst = outside(problem, master)
                .boxed()
                .sorted(Comparator.comparingInt(byColumn::size))
                .mapToInt(Integer::intValue)
                .toArray();
        ColumnComponents components = new ColumnComponents(problem);
        int kept = 0;
        while (kept < shortestFirst.length && 2 * components.add(shortestFirst[kept]) <= shortestFirst.length) {
            kept++;
        }
        if (shortestFirst.length - kept <= LARGEST_BORDER * shortestFirst.length) {
            Arrays.stream(shortestFirst, kept, shortestFirst.length).forEach(master::set);
        }
    }

    /** The number of subproblems. */
    int count() {
        return count;
    }

    /** The subproblem of a column, or {@link #MASTER}. */
    int ofColumn(int column) {
        return ofColumn[column];
    }

    /** The subproblem of a row, or {@link #MASTER}. */
    int ofRow(int row) {
        return ofRow[row];
    }

    private int ownerOf(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (ofColumn[row.column(position)] != MASTER) {
                return ofColumn[row.column(position)];
            }
        }
        return MASTER;
    }

    private static IntStream outside(Problem problem, BitSet master) {
        return IntStream.range(0, problem.columnCount()).filter(column -> !master.get(column));
    }
}
