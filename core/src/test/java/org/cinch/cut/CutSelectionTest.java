package org.cinch.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.effort.Meter;
import org.cinch.relaxation.LpRow;
import org.junit.jupiter.api.Test;

/** The pool, the selector and the end of the rounds. */
class CutSelectionTest {
    private static final int SIZE = 12;

    private final Meter meter = new Meter(Double.POSITIVE_INFINITY);

    @Property(tries = 200, seed = "1")
    void parallelismIsTheGreatestOfAllPairwiseCosines(@ForAll long seed) {
        Random random = new Random(seed);
        ChosenCuts chosen = new ChosenCuts(SIZE, meter);
        for (int round = 0; round < 3; round++) {
            chosen.clear(10);
            List<Cut> all = new ArrayList<>();
            while (all.size() < 10) {
                Cut cut = randomCut(random);
                double greatest =
                        all.stream().mapToDouble(other -> cosine(cut, other)).reduce(0, Math::max);
                assertThat(chosen.parallelism(cut) - greatest).isBetween(-1e-12, 1e-12);
                chosen.add(cut);
                all.add(cut);
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void aCutIsLeftOutOnlyForABetterOneThatIsParallel(@ForAll long seed) {
        Random random = new Random(seed);
        CutSelector selector = new CutSelector(SIZE, meter);
        List<Cut> candidates = new ArrayList<>();
        while (candidates.size() < 30) {
            Cut cut = randomCut(random);
            cut.score = 1 + random.nextDouble();
            candidates.add(cut);
        }
        List<Cut> rows = selector.select(candidates, 100, 1000);
        for (Cut cut : candidates) {
            double greatest = candidates.stream()
                    .filter(other -> other.score > cut.score && rows.contains(other))
                    .mapToDouble(other -> cosine(cut, other))
                    .reduce(0, Math::max);
            if (rows.contains(cut)) {
                assertThat(greatest).isLessThanOrEqualTo(CutSelector.MOST_PARALLEL_IF_GOOD + 1e-12);
            } else {
                assertThat(greatest).isGreaterThan(CutSelector.MOST_PARALLEL_IF_GOOD - 1e-12);
            }
        }
        assertThat(selector.select(candidates, 2, 1000)).isEqualTo(rows.subList(0, 2));
        assertThat(selector.select(candidates, 100, 1)).isEqualTo(rows.subList(0, 1));
    }

    @Test
    void aLongCutHasToBeNearlyOrthogonalUnlessItScoresNearlyBest() {
        double[] firstHalf = new double[80];
        double[] overlapping = new double[80];
        Arrays.fill(firstHalf, 0, 40, 1);
        Arrays.fill(overlapping, 30, 70, 1);
        List<Cut> candidates = new ArrayList<>(List.of(cut(firstHalf, 0), cut(overlapping, 0)));
        CutSelector selector = new CutSelector(80, meter);
        candidates.get(0).score = 1;
        candidates.get(1).score = 0.95;
        assertThat(selector.select(candidates, 100, 1000)).hasSize(2);
        candidates.get(1).score = 0.5;
        assertThat(selector.select(candidates, 100, 1000)).hasSize(1);
    }

    @Property(tries = 200, seed = "3")
    void thePoolAnswersWithTheStrongestParallelCut(@ForAll long seed) {
        Random random = new Random(seed);
        CutPool pool = new CutPool(meter);
        Map<Integer, Cut> strongest = new TreeMap<>();
        for (int step = 0; step < 50; step++) {
            int direction = 1 + random.nextInt(5);
            double scale = 1 << random.nextInt(4);
            Cut cut = cut(new double[] {scale, scale * direction}, scale * random.nextInt(10));
            strongest.merge(direction, cut, (old, other) -> reach(other) < reach(old) ? other : old);
            assertThat(pool.add(cut)).isSameAs(strongest.get(direction));
        }
    }

    @Test
    void thePoolForgetsOnlyCutsThatStayIdle() {
        CutPool pool = new CutPool(meter);
        Cut useful = pool.add(cut(new double[] {1, 1}, 1));
        Cut idle = pool.add(cut(new double[] {1, 2}, 1));
        for (int scan = 0; scan < 100; scan++) {
            pool.scan(useful::equals);
        }
        List<Cut> left = new ArrayList<>();
        pool.scan(left::add);
        assertThat(left).containsExactly(useful);
        assertThat(pool.add(cut(new double[] {1, 2}, 1))).isNotSameAs(idle);
    }

    @Test
    void roundsGoOnWhileTheBoundRisesAndEndWhenItCreeps() {
        TailingOff tailingOff = new TailingOff(0, 50, 100, false);
        for (int round = 1; round <= 10; round++) {
            tailingOff.record(round, 50, 100 + 100L * round);
            assertThat(tailingOff.hasStalled(Double.POSITIVE_INFINITY)).isFalse();
        }
        for (int round = 1; round <= 5; round++) {
            tailingOff.record(10 + 1e-3 * round, 50, 1100 + 100L * round);
        }
        assertThat(tailingOff.hasStalled(Double.POSITIVE_INFINITY)).isTrue();
        assertThat(tailingOff.hasStalled(10.01)).as("with little gap left").isFalse();
    }

    @Test
    void aSeparatorWithPoorRoundsSitsOutMoreAndMore() {
        Backoff backoff = new Backoff();
        List<Integer> runs = new ArrayList<>();
        for (int round = 0; round < 18; round++) {
            if (!backoff.skips()) {
                runs.add(round);
                backoff.record(round < 15 ? 0.01 : 0.5, 0.5);
            }
        }
        assertThat(runs).containsExactly(0, 1, 3, 7, 15, 16, 17);
    }

    @Test
    void dearRoundsHaveToGainMore() {
        TailingOff cheap = new TailingOff(100, 50, 1000, false);
        TailingOff dear = new TailingOff(100, 50, 1000, false);
        for (int round = 1; round <= 3; round++) {
            cheap.record(100 + 0.04 * round, 50, 1000 + 10L * round);
            dear.record(100 + 0.04 * round, 50, 1000 + 1000L * round);
        }
        assertThat(cheap.hasStalled(110)).isFalse();
        assertThat(dear.hasStalled(110)).isTrue();
    }

    @Test
    void separationInTheTreeGetsMoreWorkWhereItGainsMore() {
        assertThat(roundsInTree(1)).isGreaterThan(10 * roundsInTree(0)).isLessThan(500);
        assertThat(roundsInTree(0)).isPositive();
    }

    /** The rounds at 1000 nodes that cost as much as a round, where a level of branching gains 1. */
    private static int roundsInTree(double gain) {
        SeparationRecord record = new SeparationRecord();
        record.setRootBound(0);
        int rounds = 0;
        for (long work = 0; work < 1000; work++) {
            if (record.isDue(work)) {
                record.record(5, 5, 5 + gain, work, work + 1);
                rounds++;
            }
        }
        return rounds;
    }

    private static double reach(Cut cut) {
        return cut.row.upper() / cut.row.coefficient(0);
    }

    private static double cosine(Cut first, Cut second) {
        double[] dense = new double[SIZE];
        for (int position = 0; position < first.row.size(); position++) {
            dense[first.row.column(position)] = first.row.coefficient(position);
        }
        return second.row.activity(dense) / (first.norm * second.norm);
    }

    private static Cut randomCut(Random random) {
        double[] coefficients = new double[SIZE];
        for (int term = 0; term < 4; term++) {
            coefficients[random.nextInt(SIZE)] = random.nextGaussian();
        }
        return cut(coefficients, 0);
    }

    private static Cut cut(double[] coefficients, double side) {
        return new Cut(CutCleanerTest.row(coefficients, side), LpRow.GLOBAL);
    }
}
