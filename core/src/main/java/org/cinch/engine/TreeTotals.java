package org.cinch.engine;

/**
 * The size of a tree, in figures that add up over the threads that share it.
 *
 * @param nodes the processed nodes
 * @param open the open nodes
 * @param openWeight the share of a complete binary tree that lies below open nodes
 * @param work the work of the solve
 */
public record TreeTotals(long nodes, long open, double openWeight, long work) {
    public static final TreeTotals ZERO = new TreeTotals(0, 0, 0, 0);

    public TreeTotals plus(TreeTotals other) {
        return new TreeTotals(nodes + other.nodes, open + other.open, openWeight + other.openWeight, work + other.work);
    }

    TreeTotals minus(TreeTotals other) {
        return new TreeTotals(nodes - other.nodes, open - other.open, openWeight - other.openWeight, work - other.work);
    }
}
