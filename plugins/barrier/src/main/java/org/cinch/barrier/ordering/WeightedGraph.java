package org.cinch.barrier.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose nodes and edges each stand for some number of those of a finer one. */
final class WeightedGraph {
    private static final int NONE = -1;

    /** No coarse node gets more than this share of all weight, so that a balanced cut remains possible. */
    private static final double HEAVIEST_SHARE = 0.03;

    final int size;
    final int[] start;
    final int[] neighbour;
    final int[] weight;
    final int totalWeight;

    private final int[] edgeWeight;

    private WeightedGraph(int[] start, int[] neighbour, int[] edgeWeight, int[] weight, int totalWeight) {
        this.start = start;
        this.neighbour = neighbour;
        this.edgeWeight = edgeWeight;
        this.weight = weight;
        this.totalWeight = totalWeight;
        size = weight.length;
    }

    /**
     * The subgraph on some nodes, with all weights 1.
     *
     * @param local by node of the graph, all negative before and after
     */
    static WeightedGraph induced(Graph graph, int[] nodes, int[] local) {
        int entries = 0;
        for (int place = 0; place < nodes.length; place++) {
            local[nodes[place]] = place;
            entries += graph.degree(nodes[place]);
        }
        int[] start = new int[nodes.length + 1];
        int[] neighbour = new int[entries];
        int next = 0;
        for (int place = 0; place < nodes.length; place++) {
            for (int entry = graph.start[nodes[place]]; entry < graph.start[nodes[place] + 1]; entry++) {
                if (local[graph.neighbour[entry]] >= 0) {
                    neighbour[next++] = local[graph.neighbour[entry]];
                }
            }
            start[place + 1] = next;
        }
        for (int node : nodes) {
            local[node] = NONE;
        }
        return new WeightedGraph(start, neighbour, ones(next), ones(nodes.length), nodes.length);
    }

    private static int[] ones(int count) {
        int[] ones = new int[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    int entries() {
        return start[size];
    }

    /** Contracts a heavy-edge matching (Karypis and Kumar), and fills in the coarse node of each node. */
    WeightedGraph coarsen(int[] coarseOf, SplittableRandom random) {
        int[] mate = match(random);
        int count = 0;
        for (int node = 0; node < size; node++) {
            coarseOf[node] = mate[node] >= node ? count++ : coarseOf[mate[node]];
        }
        WeightedGraph coarse = new WeightedGraph(
                new int[count + 1], new int[entries()], new int[entries()], new int[count], totalWeight);
        int[] entryOf = new int[count];
        Arrays.fill(entryOf, NONE);
        for (int node = 0; node < size; node++) {
            if (mate[node] >= node) {
                coarse.start[coarseOf[node] + 1] = coarse.start[coarseOf[node]];
                addTo(coarse, node, coarseOf, entryOf);
                if (mate[node] != node) {
                    addTo(coarse, mate[node], coarseOf, entryOf);
                }
            }
        }
        return coarse;
    }

    private int[] match(SplittableRandom random) {
        int[] order = new int[size];
        for (int node = 0; node < size; node++) {
            int place = random.nextInt(node + 1);
            order[node] = order[place];
            order[place] = node;
        }
        int[] mate = new int[size];
        Arrays.fill(mate, NONE);
        for (int node : order) {
            if (mate[node] == NONE) {
                mate[node] = bestMate(node, mate);
                mate[mate[node]] = node;
            }
        }
        return mate;
    }

    /** The free neighbour with the heaviest edge for its weight, or else the node itself. */
    private int bestMate(int node, int[] mate) {
        int best = node;
        double heaviest = 0;
        double room = HEAVIEST_SHARE * totalWeight - weight[node];
        for (int entry = start[node]; entry < start[node + 1]; entry++) {
            int other = neighbour[entry];
            if (mate[other] == NONE && weight[other] <= room) {
                double score = (double) edgeWeight[entry] / (weight[other] + start[other + 1] - start[other]);
                if (score > heaviest) {
                    best = other;
                    heaviest = score;
                }
            }
        }
        return best;
    }

    private void addTo(WeightedGraph coarse, int node, int[] coarseOf, int[] entryOf) {
        int own = coarseOf[node];
        int first = coarse.start[own];
        int next = coarse.start[own + 1];
        for (int entry = start[node]; entry < start[node + 1]; entry++) {
            int other = coarseOf[neighbour[entry]];
            if (other != own) {
                if (entryOf[other] < first) {
                    entryOf[other] = next;
                    coarse.neighbour[next++] = other;
                }
                coarse.edgeWeight[entryOf[other]] += edgeWeight[entry];
            }
        }
        coarse.start[own + 1] = next;
        coarse.weight[own] += weight[node];
    }
}
