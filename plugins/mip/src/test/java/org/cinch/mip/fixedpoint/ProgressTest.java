package org.cinch.mip.fixedpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cinch.model.LinearExpression.sum;
import static org.cinch.model.LinearExpression.term;

import java.util.stream.IntStream;
import org.cinch.Solver;
import org.cinch.mip.tightening.Engines;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.problem.Problem;
import org.junit.jupiter.api.Test;

class ProgressTest {
    /** y gets 4 from x's first bound and 2 from its last; z follows y one round later, from 8 or 4. */
    @Test
    void scoresEachRoundFromTheWeakestBounds() {
        Model model = new Model("chain");
        Variable x = model.continuous("x", 0, 4);
        Variable y = model.continuous("y", 0, Double.POSITIVE_INFINITY);
        Variable z = model.continuous("z", 0, Double.POSITIVE_INFINITY);
        model.add(term(1, x).atMost(2));
        model.add(sum(term(1, y), term(-1, x)).atMost(0));
        model.add(sum(term(1, z), term(-2, y)).atMost(0));
        ProgressMeasure measure = new ProgressMeasure(model, 100, Solver.bare());

        ProgressCurve rounds = measure.follow(new Engines().get("parallel"));

        assertThat(WeakestBounds.of(Problem.of(model), new double[] {0, -4, 0, -1 / 0.0, 0, -1 / 0.0}))
                .containsExactly(0, -4, 0, -4, 0, -8);
        assertThat(rounds.samples())
                .extracting(ProgressCurve.Sample::infinite)
                .containsExactly(0.0, 50.0, 100.0, 100.0, 100.0);
        assertThat(rounds.samples())
                .extracting(sample -> Math.round(sample.finite()))
                .containsExactly(0L, 33L, 67L, 100L, 100L);
        assertThat(measure.follow(new Engines().get("sequential"))
                        .samples()
                        .get(1)
                        .finite())
                .isEqualTo(100);
    }

    @Test
    void comparesTimesAtEqualProgress() {
        ProgressCurve slow = curve(0, 20, 40, 100, 100);
        ProgressCurve quick = curve(0, 80, 100);

        assertThat(slow.secondsTo(70)).isEqualTo(2.5);
        assertThat(quick.speedUp(slow, 40)).isEqualTo(4);
        assertThat(quick.speedUp(slow, 100)).isEqualTo(2);
        assertThat(curve(0, 50).secondsTo(60)).isInfinite();
    }

    @Test
    void aStallIsPrematureOnlyIfASurgeFollows() {
        assertThat(curve(0, 10, 10, 10, 10, 60, 100).stallsPrematurely(0.1, 0)).isTrue();
        assertThat(curve(0, 10, 10, 10, 10, 60, 100).stallsPrematurely(0.1, 2)).isFalse();
        assertThat(curve(0, 90, 99, 100, 100, 100).stallsPrematurely(0.1, 0)).isFalse();
    }

    /** A sample per second. */
    private static ProgressCurve curve(double... finite) {
        return new ProgressCurve(
                "made up",
                IntStream.range(0, finite.length)
                        .mapToObj(round -> new ProgressCurve.Sample(round, 100, finite[round]))
                        .toList());
    }
}
