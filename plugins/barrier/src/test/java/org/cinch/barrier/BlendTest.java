package org.cinch.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.barrier.Programs.Kind;
import org.cinch.barrier.effort.Effort;

class BlendTest {
    @Property(tries = 100, seed = "1")
    void theStepsAreThoseOfTheBlendAndNoShorterThanThoseOfEitherDirection(@ForAll long seed) {
        Random random = new Random(seed);
        StandardForm form =
                new StandardForm(new Programs(random, Kind.LINEAR, 8, 8).program(), new Effort(any -> false));
        Iterate point = iterate(form, random, 0.1, 1);
        Iterate plain = iterate(form, random, -2, 2);
        Iterate corrected = iterate(form, random, -2, 2);
        Steps ofPlain = Steps.toBoundary(point, plain);
        Steps ofCorrected = Steps.toBoundary(point, corrected);
        double[] change = change(point, corrected);

        Steps steps = new Blend(point).weigh(plain, corrected, change, 0);

        assertThat(steps.primal())
                .isCloseTo(Steps.toBoundary(point, corrected).primal(), within(1e-12))
                .isGreaterThan(Math.max(ofPlain.primal(), ofCorrected.primal()) - 1e-12);
        assertThat(steps.dual())
                .isCloseTo(Steps.toBoundary(point, corrected).dual(), within(1e-12))
                .isGreaterThan(Math.max(ofPlain.dual(), ofCorrected.dual()) - 1e-12);
        assertThat(change).containsExactly(change(point, corrected), within(1e-12));
    }

    private static Iterate iterate(StandardForm form, Random random, double least, double most) {
        Iterate iterate = new Iterate(form);
        Arrays.setAll(iterate.slack, any -> random.nextDouble(least, most));
        Arrays.setAll(iterate.boundDual, any -> random.nextDouble(least, most));
        return iterate;
    }

    private static double[] change(Iterate point, Iterate direction) {
        double[] change = new double[point.slack.length];
        Arrays.setAll(
                change, at -> point.boundDual[at] * direction.slack[at] + point.slack[at] * direction.boundDual[at]);
        return change;
    }
}
