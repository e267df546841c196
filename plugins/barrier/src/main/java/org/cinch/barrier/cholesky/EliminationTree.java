package org.cinch.barrier.cholesky;

import java.util.Arrays;
import org.cinch.barrier.ordering.Graph;

/** The elimination tree of an order, renumbered in postorder, with the number of nonzeros in each column. */
final class EliminationTree {
    static final int NONE = -1;

    /** The graph's node at each column. */
    final int[] nodeAt;

    final int[] columnOf;
    final int[] parent;

    /** With the diagonal. */
    final int[] count;

    EliminationTree(Graph graph, int[] order) {
        int size = order.length;
        nodeAt = order.clone();
        columnOf = new int[size];
        parent = new int[size];
        count = new int[size];
        for (int column = 0; column < size; column++) {
            columnOf[order[column]] = column;
        }
        int[] reachedBy = new int[size];
        for (int row = 0; row < size; row++) {
            addRow(graph, row, reachedBy);
        }
        renumber(postorder());
    }

    /** A row of the factor has its nonzeros on the paths that lead from those of the matrix up to the diagonal. */
    private void addRow(Graph graph, int row, int[] reachedBy) {
        parent[row] = NONE;
        reachedBy[row] = row;
        count[row] = 1;
        for (int entry = graph.start[nodeAt[row]]; entry < graph.start[nodeAt[row] + 1]; entry++) {
            int column = columnOf[graph.neighbour[entry]];
            while (column < row && reachedBy[column] != row) {
                reachedBy[column] = row;
                count[column]++;
                if (parent[column] == NONE) {
                    parent[column] = row;
                }
                column = parent[column];
            }
        }
    }

    /** The new number of each column. The longest child comes last, where it can share its parent's supernode. */
    private int[] postorder() {
        int size = parent.length;
        int[] descendants = new int[size];
        int[] longestChild = new int[size];
        Arrays.fill(longestChild, NONE);
        for (int column = 0; column < size; column++) {
            int above = parent[column];
            if (above != NONE) {
                descendants[above] += descendants[column] + 1;
                if (longestChild[above] == NONE || count[column] >= count[longestChild[above]]) {
                    longestChild[above] = column;
                }
            }
        }
        int[] number = new int[size];
        int[] nextFree = new int[size];
        int nextRoot = size - 1;
        for (int column = size - 1; column >= 0; column--) {
            int above = parent[column];
            if (above == NONE) {
                number[column] = nextRoot;
                nextRoot -= descendants[column] + 1;
            } else if (longestChild[above] == column) {
                number[column] = number[above] - 1;
            } else {
                number[column] = nextFree[above];
                nextFree[above] -= descendants[column] + 1;
            }
            if (longestChild[column] != NONE) {
                nextFree[column] = number[column] - descendants[longestChild[column]] - 2;
            }
        }
        return number;
    }

    private void renumber(int[] number) {
        int[] oldNodes = nodeAt.clone();
        int[] oldParents = parent.clone();
        int[] oldCounts = count.clone();
        for (int old = 0; old < number.length; old++) {
            nodeAt[number[old]] = oldNodes[old];
            columnOf[oldNodes[old]] = number[old];
            parent[number[old]] = oldParents[old] == NONE ? NONE : number[oldParents[old]];
            count[number[old]] = oldCounts[old];
        }
    }
}
