package org.cinch.barrier.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cinch.barrier.effort.Effort;
import org.cinch.numerics.IndexedHeap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Two sides of a graph, 0 and 1, and a light set of nodes that separates them. It is found on a much coarser graph, and
 * refined at each level on the way back by moves in the manner of Fiduccia and Mattheyses.
 */
final class Bisection {
    static final int SEPARATOR = 2;

    private static final int COARSEST = 100;
    private static final double LEAST_SHRINKAGE = 0.9;
    private static final int STARTS = 6;
    private static final int MOST_PASSES = 10;
    private static final int MOST_FRUITLESS_MOVES = 300;
    private static final double HEAVIEST_SIDE = 0.7;

    /** The side of each node, or {@link #SEPARATOR}. */
    final byte[] part;

    /** The weight of each part. */
    final int[] weight = new int[3];

    private final WeightedGraph graph;
    private final Effort effort;

    /** The separator's nodes, by how much lighter moving each would make it. */
    private final IndexedHeap gains;

    /** The nodes whose parts a pass has changed, in order. */
    private final IntArrayList changed = new IntArrayList();

    private Bisection(WeightedGraph graph, byte[] part, Effort effort) {
        this.graph = graph;
        this.part = part;
        this.effort = effort;
        gains = new IndexedHeap(graph.size);
        for (int node = 0; node < graph.size; node++) {
            weight[part[node]] += graph.weight[node];
        }
    }

    static Bisection of(WeightedGraph graph, SplittableRandom random, Effort effort) {
        if (graph.size <= COARSEST || effort.isStopped()) {
            return bestStart(graph, random, effort);
        }
        int[] coarseOf = new int[graph.size];
        WeightedGraph coarse = graph.coarsen(coarseOf, random);
        effort.spend(16L * graph.entries() + 40L * graph.size);
        if (coarse.size > LEAST_SHRINKAGE * graph.size) {
            return bestStart(graph, random, effort);
        }
        byte[] coarsePart = of(coarse, random, effort).part;
        byte[] part = new byte[graph.size];
        for (int node = 0; node < graph.size; node++) {
            part[node] = coarsePart[coarseOf[node]];
        }
        return new Bisection(graph, part, effort).refined();
    }

    private static Bisection bestStart(WeightedGraph graph, SplittableRandom random, Effort effort) {
        Bisection best = grown(graph, random.nextInt(graph.size), effort);
        for (int start = 1; start < STARTS && !effort.isStopped(); start++) {
            Bisection other = grown(graph, random.nextInt(graph.size), effort);
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    /** Grows side 0 breadth first from a node, and from others if that runs dry, until it balances side 1. */
    private static Bisection grown(WeightedGraph graph, int seed, Effort effort) {
        byte[] part = new byte[graph.size];
        Arrays.fill(part, (byte) 1);
        Bisection bisection = new Bisection(graph, part, effort);
        IntArrayList queue = new IntArrayList();
        int unreached = seed;
        for (int head = 0; bisection.weight[0] < bisection.weight[1]; head++) {
            if (head == queue.size()) {
                while (part[unreached] != 1) {
                    unreached = (unreached + 1) % graph.size;
                }
                queue.add(unreached);
            }
            int node = queue.get(head);
            bisection.assign(node, 0);
            for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
                if (part[graph.neighbour[entry]] == 1) {
                    bisection.assign(graph.neighbour[entry], SEPARATOR);
                    queue.add(graph.neighbour[entry]);
                }
            }
        }
        effort.spend(graph.entries());
        return bisection.refined();
    }

    private void assign(int node, int newPart) {
        weight[part[node]] -= graph.weight[node];
        weight[newPart] += graph.weight[node];
        part[node] = (byte) newPart;
    }

    /** The separator's weight, relative to what it separates. */
    private double cost() {
        return (weight[SEPARATOR] + 1) / Math.sqrt((weight[0] + 1.0) * (weight[1] + 1.0));
    }

    private Bisection refined() {
        int side = weight[0] <= weight[1] ? 0 : 1;
        int fruitless = 0;
        for (int pass = 0; pass < MOST_PASSES && fruitless < 2 && !effort.isStopped(); pass++, side = 1 - side) {
            fruitless = moveTowards(side) ? 0 : fruitless + 1;
        }
        return this;
    }

    /**
     * Moves nodes from the separator to one side, also at a loss, and then returns to the best state that it has met.
     */
    private boolean moveTowards(int side) {
        gains.clear();
        changed.clear();
        for (int node = 0; node < graph.size; node++) {
            if (part[node] == SEPARATOR) {
                gains.add(node, gain(node, side));
            }
        }
        effort.spend(graph.size);
        double best = cost();
        int kept = 0;
        int patience = Math.min(MOST_FRUITLESS_MOVES, 3 * gains.size());
        for (int fruitless = 0; fruitless < patience && !gains.isEmpty(); fruitless++) {
            int node = gains.remove();
            if (weight[side] + graph.weight[node] > HEAVIEST_SIDE * graph.totalWeight) {
                break;
            }
            move(node, side);
            if (cost() < best) {
                best = cost();
                kept = changed.size();
                fruitless = -1;
            }
        }
        for (int place = changed.size() - 1; place >= kept; place--) {
            int node = changed.get(place);
            assign(node, part[node] == side ? SEPARATOR : 1 - side);
        }
        return kept > 0;
    }

    /** A node that moves to one side pulls its neighbours on the other into the separator. */
    private int gain(int node, int side) {
        int gain = graph.weight[node];
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            gain -= part[graph.neighbour[entry]] == 1 - side ? graph.weight[graph.neighbour[entry]] : 0;
        }
        effort.spend(30 + 3L * (graph.start[node + 1] - graph.start[node]));
        return gain;
    }

    private void move(int node, int side) {
        assign(node, side);
        changed.add(node);
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            if (part[graph.neighbour[entry]] == 1 - side) {
                pull(graph.neighbour[entry], side);
            }
        }
    }

    private void pull(int node, int side) {
        assign(node, SEPARATOR);
        changed.add(node);
        for (int entry = graph.start[node]; entry < graph.start[node + 1]; entry++) {
            int other = graph.neighbour[entry];
            if (part[other] == SEPARATOR) {
                gains.setKey(other, gains.key(other) + graph.weight[node]);
            }
        }
        gains.add(node, gain(node, side));
        effort.spend(8L * (graph.start[node + 1] - graph.start[node]));
    }
}
