package org.cinch.costnetwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.format.InputException;
import org.junit.jupiter.api.Test;

class MaxSatTest {
    private static final String FILE = "f.wcnf";

    @Property(tries = 200, seed = "1")
    void boundIsTheLpOptimumIfNoClauseHasMoreThanTwoLiterals(@ForAll Random random) throws InputException {
        String text = RandomFormula.of(random, 2 + random.nextInt(60), 2, () -> random.nextInt(1000))
                .text(false);
        Judge.assertSame(Texts.bound(FILE, text), Texts.relaxed(Texts.model(FILE, text)));
    }

    @Property(tries = 150, seed = "2")
    void boundIsTheOptimumOfAnAcyclicFormula(@ForAll Random random) throws InputException {
        RandomFormula formula = RandomFormula.acyclic(random, 2 + random.nextInt(9));
        Judge.assertSame(Texts.bound(FILE, formula.text(true)), Judge.cost(formula.optimum()));
    }

    @Test
    void boundIsNeverAboveTheLpOptimumAndMostlyWithinOnePercent() throws InputException {
        Random random = new Random(3);
        int close = 0;
        for (int round = 0; round < 100; round++) {
            String text = RandomFormula.of(random, 60, 4, () -> 1 + random.nextInt(100))
                    .text(false);
            close += Judge.isClose(Texts.bound(FILE, text), Texts.relaxed(Texts.model(FILE, text))) ? 1 : 0;
        }
        assertThat(close).isGreaterThanOrEqualTo(60);
    }

    @Property(tries = 300, seed = "4")
    void boundIsValidWheneverItIsStoppedWhateverTheWeights(@ForAll Random random) throws InputException {
        RandomFormula formula = RandomFormula.of(random, 1 + random.nextInt(7), 3, () -> Judge.anyWeight(random));
        DualAscent ascent = Texts.ascent(FILE, formula.text(random.nextBoolean()));
        Optional<BigInteger> optimum = formula.optimum();
        Judge.assertValid(ascent.run(() -> random.nextInt(4) == 0).value(), optimum);
        Judge.assertValid(ascent.run(() -> false).value(), optimum);
    }

    @Test
    void smallWeightsSurviveBesideHugeOnes() throws InputException {
        assertThat(Texts.bound(FILE, "9223372036854775807 1 0\n3 -1 0\n4 2 0\nh -1 -2 0\n"))
                .isEqualTo(7);
    }

    @Test
    void weightBetweenTwoDoublesIsRoundedDown() throws InputException {
        assertThat(Texts.bound(FILE, "h -1 0\n9007199254740995 1 0\n")).isEqualTo(9007199254740994.0);
    }

    @Property(tries = 150, seed = "5")
    void solveFindsTheOptimum(@ForAll Random random) throws InputException {
        RandomFormula formula = RandomFormula.of(random, 1 + random.nextInt(9), 3, () -> random.nextInt(30));
        assertThat(Texts.optimum(Texts.SOLVER, Texts.model(FILE, formula.text(random.nextBoolean()))))
                .isEqualTo(Judge.cost(formula.optimum()));
    }

    @Property(tries = 150, seed = "6")
    void solveTellsUnitsApartBesideTheLargestWeightsThatItCallsExact(@ForAll Random random) throws InputException {
        RandomFormula formula =
                RandomFormula.of(random, 8, 3, () -> random.nextInt(9) + random.nextInt(2) * 200_000_000_000L);
        assertThat(Texts.optimum(Texts.SOLVER, Texts.model(FILE, formula.text(false))))
                .isEqualTo(Judge.cost(formula.optimum()));
    }

    @Property(tries = 150, seed = "7")
    void solveIsCloseWithWeightsThatNoDoubleHolds(@ForAll Random random) throws InputException {
        RandomFormula formula =
                RandomFormula.of(random, 8, 3, () -> (random.nextLong() >>> 2 | 1L << 62) >>> (random.nextInt(2) * 28));
        Judge.assertSame(
                Texts.optimum(Texts.SOLVER, Texts.model(FILE, formula.text(true))), Judge.cost(formula.optimum()));
    }
}
