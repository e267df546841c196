package org.cinch.barrier.cholesky;

import static org.cinch.barrier.cholesky.EliminationTree.NONE;

import java.util.Arrays;
import org.cinch.barrier.ordering.Graph;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The pattern of a factor. A supernode is a run of columns that share their rows, at the price of a few stored zeros.
 * Its values are a dense panel, row by row, that begins with the square on the diagonal.
 */
public final class Supernodes {
    /** So that a packed square stays in the second-level cache, and the threads have panels to share out. */
    static final int WIDEST = 96;

    private static final double ZERO_SHARE = 0.1;

    final int count;
    final int[] firstColumn;
    final int[] parent;

    /** The rows of each supernode, ascending, its own columns first. */
    final int[] rowStart;

    final int[] rows;

    /** For each supernode, those that update it, ascending, and where its columns begin in {@link #rows} of those. */
    final int[] updateStart;

    final int[] updateSource;
    final int[] updateRow;

    private final EliminationTree tree;
    private final int[] supernodeOf;

    /** Analyses a graph for an order, which is changed to an equivalent one. */
    public Supernodes(Graph graph, int[] order) {
        tree = new EliminationTree(graph, order);
        firstColumn = partition(tree);
        count = firstColumn.length - 1;
        supernodeOf = new int[order.length];
        parent = new int[count];
        rowStart = new int[count + 1];
        for (int supernode = count - 1; supernode >= 0; supernode--) {
            Arrays.fill(supernodeOf, firstColumn[supernode], firstColumn[supernode + 1], supernode);
            int above = tree.parent[firstColumn[supernode + 1] - 1];
            parent[supernode] = above == NONE ? NONE : supernodeOf[above];
        }
        for (int supernode = 0; supernode < count; supernode++) {
            int height = width(supernode) + tree.count[firstColumn[supernode + 1] - 1] - 1;
            rowStart[supernode + 1] = Math.addExact(rowStart[supernode], height);
        }
        rows = new int[rowStart[count]];
        int[] next = Arrays.copyOf(rowStart, count);
        for (int row = 0; row < order.length; row++) {
            addRow(graph, row, next);
        }
        updateStart = new int[count + 1];
        countUpdates();
        updateSource = new int[updateStart[count]];
        updateRow = new int[updateStart[count]];
        listUpdates();
    }

    private static int[] partition(EliminationTree tree) {
        IntArrayList firsts = new IntArrayList();
        int width = 0;
        long zeros = 0;
        for (int column = 0; column < tree.parent.length; column++) {
            boolean joins = width > 0 && width < WIDEST && tree.parent[column - 1] == column;
            if (joins) {
                long added = (long) width * (tree.count[column] + 1 - tree.count[column - 1]);
                zeros += added;
                joins = added == 0 || zeros <= 2 + ZERO_SHARE * (width + 1) * tree.count[column];
            }
            if (!joins) {
                firsts.add(column);
                width = 0;
                zeros = 0;
            }
            width++;
        }
        firsts.add(tree.parent.length);
        return firsts.toArray();
    }

    private void addRow(Graph graph, int row, int[] next) {
        rows[next[supernodeOf[row]]++] = row;
        int node = tree.nodeAt[row];
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            int column = tree.columnOf[graph.neighbour[entry]];
            if (column < row) {
                for (int at = supernodeOf[column]; rows[next[at] - 1] != row; at = parent[at]) {
                    rows[next[at]++] = row;
                }
            }
        }
    }

    private void countUpdates() {
        for (int source = 0; source < count; source++) {
            for (int at = rowStart[source] + width(source); at < rowStart[source + 1]; at = endOfRun(source, at)) {
                updateStart[supernodeOf[rows[at]] + 1]++;
            }
        }
        for (int target = 0; target < count; target++) {
            updateStart[target + 1] += updateStart[target];
        }
    }

    private void listUpdates() {
        int[] next = Arrays.copyOf(updateStart, count);
        for (int source = 0; source < count; source++) {
            for (int at = rowStart[source] + width(source); at < rowStart[source + 1]; at = endOfRun(source, at)) {
                int update = next[supernodeOf[rows[at]]]++;
                updateSource[update] = source;
                updateRow[update] = at;
            }
        }
    }

    /** Where those rows of a supernode end that are columns of the same supernode as the row at a place. */
    int endOfRun(int source, int place) {
        int limit = firstColumn[supernodeOf[rows[place]] + 1];
        int end = place + 1;
        while (end < rowStart[source + 1] && rows[end] < limit) {
            end++;
        }
        return end;
    }

    int width(int supernode) {
        return firstColumn[supernode + 1] - firstColumn[supernode];
    }

    int height(int supernode) {
        return rowStart[supernode + 1] - rowStart[supernode];
    }

    /** The number of rows and of columns. */
    public int size() {
        return supernodeOf.length;
    }

    /** The column of the factor for each node of the graph. */
    public int[] columnOfNode() {
        return tree.columnOf;
    }

    /** The number of values in all panels. */
    public long storedValues() {
        long values = 0;
        for (int supernode = 0; supernode < count; supernode++) {
            values += (long) width(supernode) * height(supernode);
        }
        return values;
    }
}
