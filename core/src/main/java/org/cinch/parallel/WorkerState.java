package org.cinch.parallel;

/**
 * A worker's part of the tree, between two of its nodes.
 *
 * @param stage how far the worker has got
 * @param open the number of its open nodes
 * @param bound their least bound, and that of nodes which it could not decide; infinite if there are none
 * @param portable whether bound changes and rows have described all of its nodes
 * @param acknowledged the last round whose order it has carried out
 */
public record WorkerState(Stage stage, int open, double bound, boolean portable, long acknowledged) {
    /** A worker that holds nothing. */
    public static WorkerState nothing(Stage stage, long acknowledged) {
        return new WorkerState(stage, 0, Double.POSITIVE_INFINITY, true, acknowledged);
    }

    /** What a worker is busy with. */
    public enum Stage {
        /** The root, which is the leader's. */
        ROOT,
        /** Waiting for its first subproblems. Until then it may look for solutions in a tree of its own. */
        READY,
        /** Its part of the common tree. */
        SHARING
    }
}
