package org.cinch.barrier.ordering;

import static org.cinch.barrier.ordering.Bisection.SEPARATOR;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cinch.barrier.effort.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Multilevel nested dissection. The separators only say in which stage each node is eliminated. {@link MinimumDegree}
 * orders within the stages, so that each small part is ordered with its surroundings in view.
 */
public final class NestedDissection {
    /** Nearly all flops are in the first few levels of separators, and each level takes as long to find. */
    private static final int LEVELS = 7;

    private static final int SMALLEST_PART = 200;

    /** A part whose separator takes a larger share of it is better left to minimum degree. */
    private static final double LARGEST_SEPARATOR = 0.5;

    private final Graph graph;
    private final Effort effort;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] stageOf;
    private final int[] local;

    private NestedDissection(Graph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        stageOf = new int[graph.size()];
        local = new int[graph.size()];
        Arrays.fill(local, -1);
    }

    /** Orders a graph. Returns null if it is stopped, or once the factorisation is known to exceed the flops. */
    public static @Nullable Ordering order(Graph graph, double flopLimit, Effort effort) {
        IntArrayList nodes = new IntArrayList();
        int denseDegree = graph.denseDegree();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.degree(node) <= denseDegree) {
                nodes.add(node);
            }
        }
        NestedDissection dissection = new NestedDissection(graph, effort);
        boolean promising = dissection.dissect(nodes.toArray(), LEVELS, flopLimit);
        return promising ? MinimumDegree.order(graph, dissection.stageOf, flopLimit, effort) : null;
    }

    /** Returns false if a separator, which becomes a clique, alone exceeds the flops. */
    private boolean dissect(int[] nodes, int stage, double flopLimit) {
        if (stage == 0 || nodes.length < SMALLEST_PART) {
            return true;
        }
        WeightedGraph subgraph = WeightedGraph.induced(graph, nodes, local);
        effort.spend(2L * subgraph.entries());
        Bisection bisection = Bisection.of(subgraph, random, effort);
        int separatorSize = bisection.weight[SEPARATOR];
        if (Math.pow(separatorSize, 3) / 3 > flopLimit || effort.isStopped()) {
            return false;
        }
        if (separatorSize > LARGEST_SEPARATOR * nodes.length || bisection.weight[0] == 0 || bisection.weight[1] == 0) {
            return stage < LEVELS;
        }
        for (int node : nodesOf(SEPARATOR, nodes, bisection)) {
            stageOf[node] = stage;
        }
        return dissect(nodesOf(0, nodes, bisection), stage - 1, flopLimit)
                && dissect(nodesOf(1, nodes, bisection), stage - 1, flopLimit);
    }

    private static int[] nodesOf(int part, int[] nodes, Bisection bisection) {
        int[] selected = new int[bisection.weight[part]];
        int count = 0;
        for (int place = 0; place < nodes.length; place++) {
            if (bisection.part[place] == part) {
                selected[count++] = nodes[place];
            }
        }
        return selected;
    }
}
