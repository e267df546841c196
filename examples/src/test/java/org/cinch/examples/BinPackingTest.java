package org.cinch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.examples.packing.Bin;
import org.cinch.examples.packing.BinPacking;
import org.cinch.parameter.Parameters;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinPackingTest {
    /** Forty full bins are cut into three pieces each, so forty is both enough and needed. */
    @Property(tries = 3, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void provesTheKnownOptimumOf120Items(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> pieces = new ArrayList<>();
        for (int bin = 0; bin < 40; bin++) {
            int first = 380 + random.nextInt(110);
            int second = 250 + random.nextInt((1000 - first) / 2 - 250);
            pieces.addAll(List.of(first, second, 1000 - first - second));
        }
        Collections.shuffle(pieces, random);

        assertPacks(Solver.standard(), pieces.stream().mapToInt(size -> size).toArray(), 1000, 40);
    }

    @Test
    void agreesWithDynamicProgrammingAndBranches() {
        long nodes = 0;
        for (int seed = 0; seed < 100; seed++) {
            int[] sizes = new Random(seed).ints(4 + seed % 9, 3, 14).toArray();
            Solver solver = Solver.standard().set(Parameters.HEURISTICS, seed % 2 == 0);
            nodes += assertPacks(solver, sizes, 20, fewestBins(sizes, 20))
                    .statistics()
                    .nodes();
        }
        assertThat(nodes).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pricing.diving", "pricing.restrictedMaster"})
    void eitherHeuristicFindsAPackingAtTheRoot(String leftOut) {
        int[] sizes = new Random(1).ints(40, 20, 100).toArray();
        Solver root = Solver.standard().set(Parameters.NODE_LIMIT, 1L);
        assertThat(BinPacking.pack(root.set(Parameters.HEURISTICS, false), sizes, 150)
                        .best())
                .isEmpty();
        Result result = BinPacking.pack(root.set(leftOut, "false"), sizes, 150);
        assertThat(result.best().orElseThrow().objective()).isLessThanOrEqualTo(result.bound() + 2);
    }

    @Test
    void anItemThatFitsNowhereIsInfeasible() {
        assertThat(BinPacking.pack(new int[] {3, 11}, 10).status()).isEqualTo(Status.INFEASIBLE);
    }

    private static Result assertPacks(Solver solver, int[] sizes, int capacity, int bins) {
        Result result = BinPacking.pack(solver, sizes, capacity);
        List<BitSet> packing = result.best().orElseThrow().columns().keySet().stream()
                .map(bin -> ((Bin) bin).items())
                .toList();

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(packing)
                .hasSize(bins)
                .allMatch(items -> items.stream().map(item -> sizes[item]).sum() <= capacity);
        assertThat(packing.stream().flatMapToInt(BitSet::stream).sorted().toArray())
                .isEqualTo(IntStream.range(0, sizes.length).toArray());
        return result;
    }

    /** For each subset, the least room used up by packing it bin after bin. */
    private static int fewestBins(int[] sizes, int capacity) {
        int[] used = new int[1 << sizes.length];
        for (int set = 1; set < used.length; set++) {
            used[set] = Integer.MAX_VALUE;
            for (int last = 0; last < sizes.length; last++) {
                if ((set >> last & 1) == 1) {
                    int before = used[set ^ 1 << last];
                    int room = capacity - before % capacity;
                    used[set] = Math.min(used[set], before + sizes[last] + (sizes[last] <= room ? 0 : room));
                }
            }
        }
        return (used[used.length - 1] + capacity - 1) / capacity;
    }
}
