package org.cinch.mip.benders;

import java.util.Arrays;
import org.cinch.numerics.SparseMatrix;
import org.cinch.problem.Problem;

/** The connected parts of a growing set of columns, of which two are neighbours if they share a row. */
final class ColumnComponents {
    private final SparseMatrix byColumn;
    private final int[] parents;
    private final int[] sizes;

    /** For each row, one of the added columns that it has, or -1. */
    private final int[] members;

    ColumnComponents(Problem problem) {
        byColumn = problem.matrixByColumn();
        parents = new int[problem.columnCount()];
        sizes = new int[problem.columnCount()];
        members = new int[problem.rows().size()];
        Arrays.fill(members, -1);
    }

    /** Adds a column, and returns the size of its part. */
    int add(int column) {
        parents[column] = column;
        sizes[column] = 1;
        for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
            int row = byColumn.index(entry);
            if (members[row] < 0) {
                members[row] = column;
            }
            join(root(column), root(members[row]));
        }
        return size(column);
    }

    /** The number of columns in an added column's part. */
    int size(int column) {
        return sizes[root(column)];
    }

    /** The column that stands for an added column's part. */
    int root(int column) {
        int root = column;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }

    /** The smaller goes below the larger, so that paths are logarithmic. */
    private void join(int first, int second) {
        if (first != second) {
            int larger = sizes[first] > sizes[second] ? first : second;
            int smaller = first + second - larger;
            parents[smaller] = larger;
            sizes[larger] += sizes[smaller];
        }
    }
}
