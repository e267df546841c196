package org.cinch.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumericsTest {
    @Property(tries = 500, seed = "1")
    void findsTheDenominatorOfAFraction(
            @ForAll @IntRange(min = -100_000, max = 100_000) int numerator,
            @ForAll @IntRange(min = 1, max = 5000) int denominator) {
        long reduced = denominator
                / BigInteger.valueOf(numerator)
                        .gcd(BigInteger.valueOf(denominator))
                        .longValue();

        assertThat(Rationals.denominator((double) numerator / denominator, 5000))
                .isEqualTo(reduced);
        assertThat(Rationals.denominator((double) numerator / denominator, reduced - 1))
                .isZero();
    }

    @Property(tries = 200, seed = "2")
    void compensatedSumsSurviveCancellation(@ForAll long seed) {
        Random random = new Random(seed);
        CompensatedSum sum = new CompensatedSum();
        double huge = 1e15 * (1 + random.nextInt(1000));
        double exact = 0;
        sum.add(huge);
        for (int term = 0; term < 50; term++) {
            double small = random.nextInt(1000) / 1024.0;
            exact += small;
            sum.add(small);
        }
        sum.add(-huge);

        assertThat(sum.value()).isEqualTo(exact);
    }

    @Property(tries = 200, seed = "3")
    void theDistinctQueueBehavesLikeALinkedSet(@ForAll long seed) {
        Random random = new Random(seed);
        DistinctQueue queue = new DistinctQueue();
        Set<Integer> expected = new LinkedHashSet<>();
        for (int step = 0; step < 200; step++) {
            if (expected.isEmpty() || random.nextInt(3) > 0) {
                int item = random.nextInt(40);
                queue.add(item);
                expected.add(item);
            } else {
                Integer oldest = expected.iterator().next();
                expected.remove(oldest);
                assertThat(queue.remove()).isEqualTo(oldest);
            }
            assertThat(queue.isEmpty()).isEqualTo(expected.isEmpty());
        }
    }
}
