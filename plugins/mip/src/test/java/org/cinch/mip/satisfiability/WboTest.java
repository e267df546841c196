package org.cinch.mip.satisfiability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.mip.Texts;
import org.cinch.model.Solution;

class WboTest {
    private static final Solver SOLVER = Solver.standard();
    private static final int VARIABLES = 5;
    private static final long FORBIDDEN = 1000;

    @Property(tries = 300, seed = "1")
    void solveAgreesWithEnumeration(@ForAll Random random) throws InputException {
        long top = random.nextBoolean() ? random.nextInt(15) : FORBIDDEN;
        StringBuilder text = new StringBuilder(top == FORBIDDEN ? "soft:;/" : "soft: " + top + " ;/");
        long[] costs = new long[1 << VARIABLES];
        for (int left = random.nextInt(8); left > 0; left--) {
            long cost = random.nextInt(6) == 0 ? FORBIDDEN : random.nextInt(9);
            text.append(cost == FORBIDDEN ? "" : "[" + cost + "] ");
            int[] sums = appendSum(text, random);
            int side = random.nextInt(7) - 3;
            int relation = random.nextInt(3) - 1;
            text.append(relation < 0 ? "<= " : relation > 0 ? ">= " : "= ").append(side + ";/");
            for (int point = 0; point < costs.length; point++) {
                costs[point] += sums[point] == side || Integer.signum(sums[point] - side) == relation ? 0 : cost;
            }
        }
        OptionalLong least = Arrays.stream(costs).filter(cost -> cost < top).min();

        assertThat(SOLVER.solve(Texts.read("m.wbo", text.toString())).best().map(Solution::objective))
                .as(text.toString())
                .isEqualTo(least.isPresent() ? Optional.of((double) least.getAsLong()) : Optional.empty());
    }

    /** Writes weighted products of literals, and gives their sum at each point. */
    private static int[] appendSum(StringBuilder text, Random random) {
        int[] sums = new int[1 << VARIABLES];
        for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
            int weight = random.nextInt(9) - 4;
            text.append(weight).append(' ');
            int ones = 0;
            int zeros = 0;
            for (int factors = 1 + random.nextInt(2); factors > 0; factors--) {
                int variable = random.nextInt(VARIABLES);
                boolean negated = random.nextBoolean();
                text.append(negated ? "~x" : "x").append(variable + 1).append(' ');
                ones |= negated ? 0 : 1 << variable;
                zeros |= negated ? 1 << variable : 0;
            }
            for (int point = 0; point < sums.length; point++) {
                sums[point] += (point & ones) == ones && (point & zeros) == 0 ? weight : 0;
            }
        }
        return sums;
    }
}
