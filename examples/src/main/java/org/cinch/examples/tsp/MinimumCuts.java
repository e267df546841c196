package org.cinch.examples.tsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Finds light cuts in a complete graph by the algorithm of Stoer and Wagner (1997). */
final class MinimumCuts {
    private static final double TOLERANCE = 1e-4;

    private final double[][] weight;

    /** The nodes that are left, each of which stands for the cities merged into it. */
    private final List<Integer> nodes = new ArrayList<>();

    private final List<BitSet> members = new ArrayList<>();

    private MinimumCuts(int cities, IntToDoubleFunction edgeWeight) {
        weight = new double[cities][cities];
        for (int from = 0; from < cities; from++) {
            nodes.add(from);
            members.add(new BitSet());
            members.get(from).set(from);
            for (int to = 0; to < from; to++) {
                weight[from][to] = edgeWeight.applyAsDouble(NoSubtour.edge(from, to));
                weight[to][from] = weight[from][to];
            }
        }
    }

    /** Sets of cities that are left by less than a limit of weight; at least one, if there is any. */
    static List<BitSet> below(double limit, int cities, IntToDoubleFunction edgeWeight) {
        MinimumCuts graph = new MinimumCuts(cities, edgeWeight);
        List<BitSet> light = new ArrayList<>();
        while (graph.nodes.size() > 1) {
            double cut = graph.orderByAttachment();
            int last = graph.nodes.remove(graph.nodes.size() - 1);
            if (cut < limit - TOLERANCE) {
                light.add(graph.members.get(last));
            }
            graph.merge(last, graph.nodes.get(graph.nodes.size() - 1));
        }
        return light;
    }

    /** Puts next the node most attached to those before it. Returns the last one's attachment, which is a cut. */
    private double orderByAttachment() {
        int[] order = nodes.stream().mapToInt(node -> node).toArray();
        double[] attachment = new double[weight.length];
        for (int placed = 1; placed < order.length; placed++) {
            double[] latest = weight[order[placed - 1]];
            int best = placed;
            for (int position = placed; position < order.length; position++) {
                attachment[order[position]] += latest[order[position]];
                best = attachment[order[position]] > attachment[order[best]] ? position : best;
            }
            int chosen = order[best];
            order[best] = order[placed];
            order[placed] = chosen;
            nodes.set(placed, chosen);
        }
        return attachment[order[order.length - 1]];
    }

    private void merge(int node, int into) {
        members.get(into).or(members.get(node));
        for (int other : nodes) {
            weight[into][other] += weight[node][other];
            weight[other][into] = weight[into][other];
        }
    }
}
