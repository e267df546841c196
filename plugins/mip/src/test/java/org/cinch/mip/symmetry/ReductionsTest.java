package org.cinch.mip.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.cinch.Solver;
import org.cinch.model.Model;
import org.cinch.search.Decision;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** The reductions on a small orbitope of integers, against a list of all permutations of its blocks. */
class ReductionsTest {
    private static final int BLOCKS = 4;
    private static final int LINES = 3;
    private static final int SIZE = BLOCKS * LINES;
    private static final int LARGEST = 2;

    private final List<Permutation> group = new ArrayList<>();
    private final Orbitope orbitope;

    ReductionsTest() {
        for (int code = 0; code < 1 << 2 * BLOCKS; code++) {
            int digits = code;
            int[] blocks = IntStream.range(0, BLOCKS)
                    .map(block -> digits >> 2 * block & 3)
                    .toArray();
            int[] moved = IntStream.range(0, SIZE)
                    .filter(cell -> blocks[cell % BLOCKS] != cell % BLOCKS)
                    .toArray();
            if (IntStream.of(blocks).distinct().count() == BLOCKS && moved.length > 0) {
                group.add(new Permutation(moved, cell -> cell - cell % BLOCKS + blocks[cell % BLOCKS]));
            }
        }
        orbitope = Component.of(group, work -> {}).orbitopes().get(0);
    }

    @Example
    void lexicographicReductionKeepsEachSolutionThatHasNoEarlierImage() {
        assertSound((path, bounds) -> group.forEach(symmetry -> LexicographicReduction.reduce(symmetry, path, bounds)));
    }

    @Example
    void orbitopalReductionKeepsThemTooAndMissesNoPermutation() {
        assertSound((path, bounds) -> {
            Domain domain = bounds.domain();
            int before = -1;
            while (before < domain.changeCount()) {
                before = domain.changeCount();
                OrbitopalReduction.reduce(orbitope, path, bounds);
            }
            for (Permutation symmetry : group) {
                for (Decision decision : path) {
                    boolean holds = bounds.holds(
                            decision.bound(), symmetry.image(decision.bound().variable()));
                    assertThat(holds || !decision.defers()).isTrue();
                    if (!holds) {
                        break;
                    }
                }
                if (symmetry.size() == 2 * LINES) {
                    LexicographicReduction.reduce(symmetry, path, bounds);
                }
            }
            assertThat(domain.changeCount()).isEqualTo(before);
        });
    }

    /** Follows a point down a random path, and gives the reduction some of the bounds that hold for all survivors. */
    private void assertSound(BiConsumer<List<Decision>, SymmetricBounds> reduction) {
        Model model = new Model("grid");
        IntStream.range(0, SIZE).forEach(cell -> model.integer("x" + cell, 0, LARGEST));
        int reduced = 0;
        try (Workbench bench = Solver.standard().open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            for (int seed = 0; seed < 1500; seed++) {
                Random random = new Random(seed * 7919L);
                List<int[]> points = symmetricPoints(random);
                List<Decision> path = new ArrayList<>();
                probe.push();
                for (int depth = random.nextInt(9); depth >= 0; depth--) {
                    points = branch(points, path, random);
                    BoundChange bound = path.get(path.size() - 1).bound();
                    domain.decide(bound.variable(), bound.side(), bound.value());
                }
                for (int cell : random.ints(random.nextInt(SIZE), 0, SIZE).toArray()) {
                    IntSummaryStatistics values =
                            points.stream().mapToInt(point -> point[cell]).summaryStatistics();
                    boolean lower = random.nextBoolean();
                    domain.decide(cell, lower ? Side.LOWER : Side.UPPER, lower ? values.getMin() : values.getMax());
                }
                int before = domain.changeCount();
                reduction.accept(path, new SymmetricBounds(domain));
                reduced += domain.changeCount() > before ? 1 : 0;
                assertThat(domain.isFailed()).isFalse();
                assertThat(points)
                        .allMatch(point -> IntStream.range(0, SIZE)
                                .allMatch(cell ->
                                        domain.lower(cell) <= point[cell] && point[cell] <= domain.upper(cell)));
                probe.pop();
            }
        }
        assertThat(reduced).isGreaterThan(250);
    }

    private List<int[]> symmetricPoints(Random random) {
        List<int[]> points = new ArrayList<>();
        for (int count = random.nextInt(3); count >= 0; count--) {
            int[] point = random.ints(SIZE, 0, 2 + random.nextInt(LARGEST)).toArray();
            points.add(point);
            group.forEach(symmetry -> points.add(IntStream.range(0, SIZE)
                    .map(cell -> point[symmetry.image(cell)])
                    .toArray()));
        }
        return points;
    }

    /** Goes to a child that has a point. The lower one defers, mostly, if the upper one has none. */
    private static List<int[]> branch(List<int[]> points, List<Decision> path, Random random) {
        int cell = random.nextInt(SIZE);
        int below = random.nextInt(4) / 3;
        List<int[]> upper = points.stream().filter(point -> point[cell] > below).toList();
        List<int[]> lower =
                points.stream().filter(point -> point[cell] <= below).toList();
        boolean ordered = random.nextInt(8) > 0;
        if (lower.isEmpty() || (ordered && !upper.isEmpty())) {
            path.add(new Decision(new BoundChange(cell, Side.LOWER, below + 1), false));
            return upper;
        }
        path.add(new Decision(new BoundChange(cell, Side.UPPER, below), ordered));
        return lower;
    }
}
