package org.cinch.cp.resource;

import java.util.Arrays;

/**
 * Gives the earliest time at which a set of tasks on one machine can be complete, and the same if the worst one of a
 * second set joins them (Vilím 2004). That time is the greatest sum of an earliest start and the lengths of the tasks
 * that can't start before it. The leaves are in the order of earliest start, and a change takes logarithmic time.
 */
final class ThetaLambdaTree {
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final TaskBounds bounds;
    private final int firstLeaf;
    private final int[] leafOf;
    private int[] order = {};

    // By node, for theta alone and with one task of lambda.
    private final double[] length;
    private final double[] end;
    private final double[] lengthWithOne;
    private final double[] endWithOne;

    ThetaLambdaTree(TaskBounds bounds) {
        this.bounds = bounds;
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * bounds.count - 1));
        leafOf = new int[bounds.count];
        length = new double[2 * firstLeaf];
        end = new double[2 * firstLeaf];
        lengthWithOne = new double[2 * firstLeaf];
        endWithOne = new double[2 * firstLeaf];
    }

    /** The work of a change. */
    int depth() {
        return 1 + Integer.numberOfTrailingZeros(firstLeaf);
    }

    /** Empties both sets, and orders the leaves by the bounds as last read. */
    void clear() {
        order = bounds.byEarliestStart();
        for (int position = 0; position < order.length; position++) {
            leafOf[order[position]] = firstLeaf + position;
        }
        Arrays.fill(length, 0);
        Arrays.fill(end, NEVER);
        Arrays.fill(lengthWithOne, 0);
        Arrays.fill(endWithOne, NEVER);
    }

    void putInTheta(int task) {
        set(task, bounds.length[task], bounds.earliestEnd[task], bounds.length[task], bounds.earliestEnd[task]);
    }

    void putInLambda(int task) {
        set(task, 0, NEVER, bounds.length[task], bounds.earliestEnd[task]);
    }

    void remove(int task) {
        set(task, 0, NEVER, 0, NEVER);
    }

    /** The earliest completion of theta. */
    double end() {
        return end[1];
    }

    /** The earliest completion of theta without a task, which need not be in it. */
    double endWithout(int task) {
        double sum = 0;
        double latest = NEVER;
        for (int node = leafOf[task]; node > 1; node >>= 1) {
            int sibling = node ^ 1;
            latest = sibling < node
                    ? larger(end[sibling] + sum, latest)
                    : larger(latest + length[sibling], end[sibling]);
            sum += length[sibling];
        }
        return latest;
    }

    /** The earliest completion of theta with the worst task of lambda. */
    double endWithOne() {
        return endWithOne[1];
    }

    /** The earliest start from which {@link #end()} is summed. */
    double start() {
        return startBelow(1);
    }

    /** The earliest start from which {@link #endWithOne()} is summed, if that is above {@link #end()}. */
    double startWithOne() {
        int node = splitOfEndWithOne();
        return startBelow(node >= firstLeaf ? node : 2 * node);
    }

    /** The task of lambda that makes {@link #endWithOne()} greater than {@link #end()}. */
    int worst() {
        int node = splitOfEndWithOne();
        node = node >= firstLeaf ? node : 2 * node + 1;
        while (node < firstLeaf) {
            node = lengthWithOne[node] == lengthWithOne[2 * node] + length[2 * node + 1] ? 2 * node : 2 * node + 1;
        }
        return order[node - firstLeaf];
    }

    /** The node with the start on its left and the task of lambda on its right, or the leaf that is both. */
    private int splitOfEndWithOne() {
        int node = 1;
        while (node < firstLeaf && endWithOne[node] != end[2 * node] + lengthWithOne[2 * node + 1]) {
            node = endWithOne[node] == endWithOne[2 * node + 1] ? 2 * node + 1 : 2 * node;
        }
        return node;
    }

    private double startBelow(int root) {
        int node = root;
        while (node < firstLeaf) {
            node = end[node] == end[2 * node + 1] ? 2 * node + 1 : 2 * node;
        }
        return bounds.earliestStart[order[node - firstLeaf]];
    }

    private void set(int task, double ownLength, double ownEnd, double ownLengthWithOne, double ownEndWithOne) {
        int node = leafOf[task];
        length[node] = ownLength;
        end[node] = ownEnd;
        lengthWithOne[node] = ownLengthWithOne;
        endWithOne[node] = ownEndWithOne;
        for (node >>= 1; node > 0; node >>= 1) {
            int left = 2 * node;
            int right = left + 1;
            length[node] = length[left] + length[right];
            end[node] = larger(end[left] + length[right], end[right]);
            lengthWithOne[node] = larger(lengthWithOne[left] + length[right], length[left] + lengthWithOne[right]);
            endWithOne[node] = larger(
                    endWithOne[right], larger(end[left] + lengthWithOne[right], endWithOne[left] + length[right]));
        }
    }

    /** {@link Math#max} is slower, for the sake of NaN and of -0. */
    private static double larger(double first, double second) {
        return first > second ? first : second;
    }
}
