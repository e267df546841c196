package org.cinch.barrier.ordering;

import static org.cinch.barrier.ordering.Buckets.NONE;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Approximate minimum degree on the quotient graph (Amestoy, Davis and Duff), with the pivot chosen by approximate mean
 * fill (Rothberg and Eisenstat).
 *
 * <p>An eliminated node becomes an <em>element</em>, which stands for the clique of its members. The others are
 * <em>variables</em>; each lists its elements, then the variables that it meets in none of them. Variables with equal
 * lists are merged, and the weight of the one that remains counts them.
 */
public final class MinimumDegree {
    private static final int[] ABSORBED = {};

    private final Graph graph;
    private final Effort effort;
    private final int[] stageOf;
    private final Ordering ordering;
    private final Buckets queue;

    private final int[] list;
    private final int[] length;
    private final int[] elementCount;
    private final int[] weight;
    private final int[] degree;

    /** The merged variables form a ring. */
    private final int[] nextMerged;

    private final int[][] members;
    private final int[] elementWeight;

    /** The weight of an element's members that are not the pivot's, if it was seen at this pivot. */
    private final int[] outside;

    /** The last pivot that had a variable as a member, or that looked at an element. */
    private final int[] seenAt;

    private final int[] clique;
    private final int[] hashOf;
    private final int[] firstOfHash;
    private final int[] nextOfHash;
    private final int[] listedBy;
    private int comparisons;
    private int cliqueSize;
    private int cliqueWeight;
    private int denseCount;
    private int remaining;
    private int stage;

    private MinimumDegree(Graph graph, int[] stageOf, Effort effort) {
        int size = graph.size();
        this.graph = graph;
        this.stageOf = stageOf;
        this.effort = effort;
        ordering = new Ordering(size);
        queue = new Buckets(size);
        list = Arrays.copyOf(graph.neighbour, graph.entries());
        length = new int[size];
        elementCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        nextMerged = new int[size];
        members = new int[size][];
        elementWeight = new int[size];
        outside = new int[size];
        seenAt = new int[size];
        clique = new int[size];
        hashOf = new int[size];
        firstOfHash = new int[2 * Integer.highestOneBit(size + 1)];
        nextOfHash = new int[size];
        listedBy = new int[size];
        Arrays.fill(seenAt, NONE);
        Arrays.fill(firstOfHash, NONE);
    }

    /** Orders a graph. Returns null if it is stopped, or once the factorisation is known to exceed the flops. */
    public static @Nullable Ordering order(Graph graph, double flopLimit, Effort effort) {
        return order(graph, new int[graph.size()], flopLimit, effort);
    }

    /** Orders the nodes of stage 0 first, then those of stage 1, and so on. */
    static @Nullable Ordering order(Graph graph, int[] stageOf, double flopLimit, Effort effort) {
        return new MinimumDegree(graph, stageOf, effort).run(flopLimit);
    }

    private @Nullable Ordering run(double flopLimit) {
        int denseDegree = graph.denseDegree();
        for (int node = 0; node < weight.length; node++) {
            nextMerged[node] = node;
            length[node] = graph.degree(node);
            degree[node] = length[node];
            weight[node] = length[node] > denseDegree ? 0 : 1;
            remaining += weight[node];
        }
        denseCount = weight.length - remaining;
        for (int node = 0; node < weight.length; node++) {
            for (int entry = graph.start[node]; weight[node] == 0 && entry < graph.start[node + 1]; entry++) {
                degree[list[entry]]--;
            }
        }
        for (stage = 0; remaining > 0; stage++) {
            enqueueStage();
            for (int pivot = queue.first(); pivot != NONE; pivot = queue.first()) {
                eliminate(pivot);
                double cliqueFlops = (double) cliqueWeight * cliqueWeight * cliqueWeight / 3;
                if (ordering.flops() + cliqueFlops > flopLimit || effort.isStopped()) {
                    return null;
                }
            }
        }
        for (int node = 0; node < weight.length; node++) {
            if (graph.degree(node) > denseDegree) {
                ordering.append(node, denseCount--);
            }
        }
        return ordering;
    }

    private void enqueueStage() {
        for (int node = weight.length - 1; node >= 0; node--) {
            if (weight[node] > 0 && stageOf[node] == stage) {
                queue.add(node, key(node, 0));
            }
        }
        effort.spend(weight.length);
    }

    /** The root of twice the fill per merged variable, given that so many neighbours form a clique already. */
    private int key(int variable, int inClique) {
        double pairs = degree[variable] * (degree[variable] - 1.0) - inClique * (inClique - 1.0);
        return (int) Math.sqrt(Math.max(0, pairs) / weight[variable]);
    }

    private void eliminate(int pivot) {
        queue.remove(pivot);
        int pivotWeight = weight[pivot];
        weight[pivot] = 0;
        gatherClique(pivot);
        int total = pivotWeight + cliqueWeight;
        for (int place = 0; place < cliqueSize; place++) {
            measureElements(clique[place], pivot);
        }
        for (int place = 0; place < cliqueSize; place++) {
            prune(clique[place], pivot);
        }
        for (int place = 0; place < cliqueSize; place++) {
            mergeEquals(hashOf[clique[place]]);
        }
        remaining -= total - cliqueWeight;
        formElement(pivot);
        int node = pivot;
        do {
            ordering.append(node, denseCount + total--);
            node = nextMerged[node];
        } while (node != pivot);
    }

    private void gatherClique(int pivot) {
        cliqueSize = 0;
        cliqueWeight = 0;
        int first = graph.start[pivot];
        for (int entry = first; entry < first + elementCount[pivot]; entry++) {
            int[] variables = members[list[entry]];
            gather(variables, 0, variables.length, pivot);
            members[list[entry]] = ABSORBED;
        }
        gather(list, first + elementCount[pivot], first + length[pivot], pivot);
    }

    private void gather(int[] variables, int from, int to, int pivot) {
        for (int entry = from; entry < to; entry++) {
            int variable = variables[entry];
            if (weight[variable] > 0 && seenAt[variable] != pivot) {
                seenAt[variable] = pivot;
                clique[cliqueSize++] = variable;
                cliqueWeight += weight[variable];
                queue.remove(variable);
            }
        }
        effort.spend(to - from);
    }

    private void measureElements(int variable, int pivot) {
        int own = weight[variable];
        int end = graph.start[variable] + elementCount[variable];
        for (int entry = graph.start[variable]; entry < end; entry++) {
            int element = list[entry];
            if (seenAt[element] != pivot) {
                seenAt[element] = pivot;
                outside[element] = members[element] == ABSORBED ? 0 : elementWeight[element];
            }
            outside[element] -= own;
        }
    }

    /** Drops from a variable's list what the new element covers, adds that, and bounds the degree outside it. */
    private void prune(int variable, int pivot) {
        int first = graph.start[variable];
        int firstVariable = first + elementCount[variable];
        int end = first + length[variable];
        int kept = first;
        long beyond = 0;
        int hash = 0;
        for (int entry = first; entry < firstVariable; entry++) {
            int element = list[entry];
            if (outside[element] > 0) {
                beyond += outside[element];
                hash += element;
                list[kept++] = element;
            } else {
                members[element] = ABSORBED;
            }
        }
        int elementsEnd = kept;
        for (int entry = firstVariable; entry < end; entry++) {
            int other = list[entry];
            if (weight[other] > 0 && seenAt[other] != pivot) {
                beyond += weight[other];
                hash += other;
                list[kept++] = other;
            }
        }
        effort.spend(50 + 3L * (end - first + elementCount[variable]));
        if (beyond == 0) {
            // It has no neighbour of its own, so it can follow the pivot with no fill.
            cliqueWeight -= weight[variable];
            merge(variable, pivot);
            return;
        }
        // The pivot, or an element that it absorbed, has left the list, so there is room.
        list[kept] = list[elementsEnd];
        list[elementsEnd] = pivot;
        elementCount[variable] = elementsEnd + 1 - first;
        length[variable] = kept + 1 - first;
        degree[variable] = (int) Math.min(degree[variable], beyond);
        hashOf[variable] = hash & (firstOfHash.length - 1);
        nextOfHash[variable] = firstOfHash[hashOf[variable]];
        firstOfHash[hashOf[variable]] = variable;
    }

    private void mergeEquals(int hash) {
        for (int kept = firstOfHash[hash]; kept != NONE && nextOfHash[kept] != NONE; kept = nextOfHash[kept]) {
            if (weight[kept] == 0) {
                continue;
            }
            comparisons++;
            for (int entry = graph.start[kept]; entry < graph.start[kept] + length[kept]; entry++) {
                listedBy[list[entry]] = comparisons;
            }
            for (int other = nextOfHash[kept]; other != NONE; other = nextOfHash[other]) {
                if (weight[other] > 0 && stageOf[other] == stageOf[kept] && hasMarkedList(other, length[kept])) {
                    weight[kept] += weight[other];
                    merge(other, kept);
                }
            }
        }
        firstOfHash[hash] = NONE;
    }

    private boolean hasMarkedList(int variable, int markedCount) {
        boolean equal = length[variable] == markedCount;
        for (int place = 0; equal && place < markedCount; place++) {
            equal = listedBy[list[graph.start[variable] + place]] == comparisons;
        }
        return equal;
    }

    private void merge(int variable, int into) {
        weight[variable] = 0;
        int after = nextMerged[into];
        nextMerged[into] = nextMerged[variable];
        nextMerged[variable] = after;
    }

    private void formElement(int pivot) {
        int count = 0;
        for (int place = 0; place < cliqueSize; place++) {
            int variable = clique[place];
            if (weight[variable] > 0) {
                clique[count++] = variable;
                degree[variable] = Math.min(degree[variable] + cliqueWeight, remaining) - weight[variable];
                if (stageOf[variable] <= stage) {
                    queue.add(variable, key(variable, cliqueWeight - weight[variable]));
                }
            }
        }
        members[pivot] = Arrays.copyOf(clique, count);
        elementWeight[pivot] = cliqueWeight;
    }
}
