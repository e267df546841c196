package org.cinch.cp.circuit;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Subtour elimination (Dantzig, Fulkerson and Johnson 1954): the cycle leaves a set unless it skips a given node inside
 * or a given one outside. The sets that are tried arise when nodes are joined along the arcs of greatest value first,
 * so they include each component of the point's support.
 */
final class SubtourCuts {
    private static final double LEAST_VIOLATION = 0.01;

    private final Digraph graph;
    private final double[] values;
    private final IntArrayList support = new IntArrayList();
    /** For each node, one node that stands for its set. */
    private final int[] sets;

    SubtourCuts(Digraph graph, double[] values) {
        this.graph = graph;
        this.values = values;
        sets = IntStream.range(0, graph.size).toArray();
        for (int arc = 0; arc < graph.heads.length; arc++) {
            if (graph.tails[arc] != graph.heads[arc] && value(arc) > Tolerances.EPSILON) {
                support.add(arc);
            }
        }
        support.sortThis((first, second) -> Double.compare(value(second), value(first)));
    }

    /** Names the violated cuts, and returns the work done. */
    long separate(LiteralSum sum, Consumer<Row> cuts) {
        long work = graph.heads.length;
        for (int position = 0; position < support.size(); position++) {
            int kept = sets[graph.tails[support.get(position)]];
            int joined = sets[graph.heads[support.get(position)]];
            if (kept != joined) {
                int size = 0;
                for (int node = 0; node < graph.size; node++) {
                    sets[node] = sets[node] == joined ? kept : sets[node];
                    size += sets[node] == kept ? 1 : 0;
                }
                work += 3L * graph.size + support.size();
                if (size < graph.size && isViolated(kept)) {
                    cuts.accept(cut(kept, 2 * size <= graph.size, sum));
                    work += graph.heads.length;
                }
            }
        }
        return work;
    }

    private boolean isViolated(int set) {
        double activity = skipping(leastSkipped(set, true)) + skipping(leastSkipped(set, false));
        for (int position = 0; position < support.size(); position++) {
            int arc = support.get(position);
            activity += sets[graph.tails[arc]] == set && sets[graph.heads[arc]] != set ? value(arc) : 0;
        }
        return activity < 1 - LEAST_VIOLATION;
    }

    /** By the degree equations, the cut can count the arcs within either side. The smaller has fewer. */
    private Row cut(int set, boolean isInside, LiteralSum sum) {
        int size = 0;
        for (int node = 0; node < graph.size; node++) {
            if ((sets[node] == set) == isInside) {
                size++;
                for (int arc = graph.starts[node]; arc < graph.starts[node + 1]; arc++) {
                    if ((sets[graph.heads[arc]] == set) == isInside) {
                        sum.addLiteral(1, graph.literals[arc]);
                    }
                }
            }
        }
        for (int node : new int[] {leastSkipped(set, true), leastSkipped(set, false)}) {
            if (graph.loops[node] != Digraph.NONE) {
                sum.addLiteral(-1, graph.loops[node]);
            }
        }
        return sum.atMost(size - 1.0);
    }

    private int leastSkipped(int set, boolean isInside) {
        int best = Digraph.NONE;
        for (int node = 0; node < graph.size; node++) {
            if ((sets[node] == set) == isInside && (best == Digraph.NONE || skipping(node) < skipping(best))) {
                best = node;
            }
        }
        return best;
    }

    private double skipping(int node) {
        return graph.loops[node] == Digraph.NONE ? 0 : Literals.value(graph.loops[node], values);
    }

    private double value(int arc) {
        return Literals.value(graph.literals[arc], values);
    }
}
