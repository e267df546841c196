package org.cinch.barrier.ordering;

/** An order of elimination, with the size and the cost of its factor. */
public final class Ordering {
    private final int[] nodes;
    private int size;
    private double entries;
    private double flops;

    Ordering(int capacity) {
        nodes = new int[capacity];
    }

    /** Appends a node whose column has so many entries, the diagonal included. */
    void append(int node, int columnCount) {
        nodes[size++] = node;
        entries += columnCount;
        flops += (double) columnCount * columnCount;
    }

    /** The nodes, the first to be eliminated first. */
    public int[] nodes() {
        return nodes;
    }

    /** The nonzeros of the factor: exact if no node is dense, and otherwise an upper bound. */
    public double entries() {
        return entries;
    }

    /** The additions and multiplications of one factorisation, as the sum of the squared column counts. */
    public double flops() {
        return flops;
    }
}
