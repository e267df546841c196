package org.cinch.cp.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cinch.model.Constraint;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    private final Model model = new Model("arguments");
    private final Variable integer = model.integer("count", 0, 5);

    @Test
    void operationsOnSetsAgreeWithThoseOnTheirValues() {
        RandomGenerator random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            long[] values = random.longs(random.nextInt(8), -5, 5).toArray();
            int lower = random.nextInt(-6, 6);
            long upper = random.nextBoolean() ? Long.MAX_VALUE : random.nextInt(-6, 6);
            ValueSet listed = ValueSet.of(values);
            ValueSet range = ValueSet.range(lower, upper);
            for (long value : LongStream.rangeClosed(-8, 8).toArray()) {
                boolean isListed = LongStream.of(values).anyMatch(each -> each == value);
                boolean isInRange = lower <= value && value <= upper;
                assertThat(listed.complement().contains(value)).isEqualTo(!isListed);
                assertThat(listed.union(range).contains(value)).isEqualTo(isListed || isInRange);
                assertThat(listed.intersection(range).contains(value)).isEqualTo(isListed && isInRange);
            }
            assertThat(listed.union(range).complement())
                    .isEqualTo(range.complement().intersection(listed.complement()));
        }
        assertThat(ValueSet.of(3, 1, 2, 7).complement()).hasToString("{..0, 4..6, 8..}");
    }

    @Test
    void badArgumentsAreNamed() {
        Variable real = model.continuous("share", 0, 1);
        assertThatThrownBy(() -> new Circuit(List.of(integer, real), 0))
                .hasMessage("variable 'share' must be an integer");
        assertThatThrownBy(() -> new ReifiedMember(integer, integer, ValueSet.of(1)))
                .hasMessage("variable 'count' must be binary");
        assertThatThrownBy(() -> ValueSet.of(1L << 60)).hasMessageContaining("beyond the exact range");
        assertThatThrownBy(() -> new Table(List.of(integer), new long[][] {{1}, {1, 2}}))
                .hasMessageStartingWith("tuple 1 has 2 values");
        assertThatThrownBy(() -> new Inverse(List.of(integer), 0, List.of(), 0)).hasMessageContaining("no inverse");
        assertThatThrownBy(() -> new Automaton(new int[][] {{0, 1}}, 0, 0, ValueSet.of(0)))
                .hasMessage("there is no state 1 among 1");
    }

    /** Four nodes have 3! circuits. Their subcircuits are the empty one, 6 of two nodes, 8 of three, and those. */
    @Test
    void theChecksOfToursAcceptAsManyPointsAsThereAreCycles() {
        List<Variable> successors =
                Stream.generate(() -> model.integer(0, 4)).limit(4).toList();
        assertThat(count(new Circuit(successors, 1))).isEqualTo(6);
        assertThat(count(new Subcircuit(successors, 1))).isEqualTo(21);
    }

    private static long count(Constraint tour) {
        return IntStream.range(0, 1 << 12)
                .filter(code -> tour.isSatisfied(variable -> code >> 3 * (variable.index() - 1) & 7))
                .count();
    }
}
