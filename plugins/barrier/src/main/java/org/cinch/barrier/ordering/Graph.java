package org.cinch.barrier.ordering;

/** The pattern of a symmetric matrix off its diagonal. Each edge is listed at both of its ends. */
public final class Graph {
    /** The neighbours of a node are those from its start up to the next node's. */
    public final int[] start;

    public final int[] neighbour;

    /** Wraps the arrays. */
    public Graph(int[] start, int[] neighbour) {
        this.start = start;
        this.neighbour = neighbour;
    }

    /** The number of nodes. */
    public int size() {
        return start.length - 1;
    }

    /** Twice the number of edges. */
    public int entries() {
        return start[size()];
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** The degree above which a node slows an ordering down, and would come last anyway. */
    int denseDegree() {
        return (int) Math.max(10 * Math.sqrt(size()), 16 + 8.0 * entries() / Math.max(1, size()));
    }
}
