package org.cinch.barrier.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.barrier.effort.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

class OrderingTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    @Property(tries = 100, seed = "1")
    void predictionsMatchTheEliminationGame(@ForAll long seed) {
        Random random = new Random(seed);
        BitSet[] edges = empty(1 + random.nextInt(400));
        for (int edge = random.nextInt(3 * edges.length); edge > 0; edge--) {
            int node = random.nextInt(edges.length);
            join(edges, node, (node + random.nextInt(random.nextInt(20) == 0 ? edges.length : 12)) % edges.length);
        }
        for (Ordering ordering : new Ordering[] {
            MinimumDegree.order(graph(edges), UNLIMITED, effort()),
            NestedDissection.order(graph(edges), UNLIMITED, effort())
        }) {
            assertThat(IntStream.of(ordering.nodes()).sorted().toArray())
                    .isEqualTo(IntStream.range(0, edges.length).toArray());
            assertThat(ordering.entries()).isEqualTo(entries(edges, ordering.nodes()));
        }
    }

    @Example
    void aTreeWithAHubHasLittleFill() {
        Random random = new Random(2);
        BitSet[] edges = empty(1000);
        for (int node = 2; node < edges.length; node++) {
            join(edges, node, 1 + random.nextInt(node - 1));
            join(edges, node, 0);
        }
        Ordering ordering = Objects.requireNonNull(MinimumDegree.order(graph(edges), UNLIMITED, effort()));
        assertThat(entries(edges, ordering.nodes()))
                .isLessThanOrEqualTo(ordering.entries())
                .isLessThan(3.0 * edges.length);
    }

    @Example
    void dissectionWinsOnACube() {
        int side = 22;
        BitSet[] edges = empty(side * side * side);
        for (int node = 0; node < edges.length; node++) {
            for (int step = 1; step < edges.length; step *= side) {
                if (node / step % side > 0) {
                    join(edges, node, node - step);
                }
            }
        }
        double flops = Objects.requireNonNull(MinimumDegree.order(graph(edges), UNLIMITED, effort()))
                .flops();
        assertThat(Objects.requireNonNull(NestedDissection.order(graph(edges), UNLIMITED, effort()))
                        .flops())
                .isLessThan(flops);
        assertThat(MinimumDegree.order(graph(edges), 0.9 * flops, effort())).isNull();
    }

    /** Eliminates the nodes one by one, joining the neighbours of each. */
    private static double entries(BitSet[] edges, int[] order) {
        BitSet[] left = empty(edges.length);
        IntStream.range(0, edges.length).forEach(node -> left[node].or(edges[node]));
        double entries = 0;
        for (int node : order) {
            entries += 1 + left[node].cardinality();
            left[node].stream().forEach(other -> {
                left[other].or(left[node]);
                left[other].clear(other);
                left[other].clear(node);
            });
        }
        return entries;
    }

    private static Effort effort() {
        return new Effort(work -> false);
    }

    private static BitSet[] empty(int size) {
        return IntStream.range(0, size).mapToObj(node -> new BitSet()).toArray(BitSet[]::new);
    }

    private static void join(BitSet[] edges, int first, int second) {
        edges[first].set(second, first != second);
        edges[second].set(first, first != second);
    }

    private static Graph graph(BitSet[] edges) {
        int[] start = new int[edges.length + 1];
        IntArrayList neighbours = new IntArrayList();
        for (int node = 0; node < edges.length; node++) {
            neighbours.addAll(edges[node].stream().toArray());
            start[node + 1] = neighbours.size();
        }
        return new Graph(start, neighbours.toArray());
    }
}
