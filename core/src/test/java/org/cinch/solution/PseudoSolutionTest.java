package org.cinch.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

class PseudoSolutionTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Meter meter = new Meter(INFINITY);

    @Property(tries = 300, seed = "1")
    void agreesWithAFreshSumAfterAnyChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Problem.Builder columns = Problem.builder();
        for (int index = 0; index < 6; index++) {
            double lower = random.nextInt(8) == 0 ? -INFINITY : random.nextInt(8) == 0 ? -1e18 : -50;
            columns.addColumn(lower, 50, random.nextInt(-3, 4) / 7.0, false);
        }
        Problem problem = columns.build();
        TrailedDomain domain = domain(problem);
        PseudoSolution pseudo = new PseudoSolution(domain, meter);
        for (int step = 0; step < 200; step++) {
            int variable = random.nextInt(6);
            Side side = random.nextBoolean() ? Side.LOWER : Side.UPPER;
            double bound = -side.sign() * random.nextInt(50);
            switch (random.nextInt(12)) {
                case 0, 1, 2 -> domain.pushLevel();
                case 3 -> domain.backtrackTo(random.nextInt(domain.level() + 1));
                case 4 -> domain.applyGlobalBounds();
                case 5 -> domain.tightenGlobally(variable, side, bound);
                case 6, 7 -> assertFresh(pseudo, problem, domain);
                default -> domain.decide(variable, side, bound);
            }
        }
    }

    private static void assertFresh(PseudoSolution pseudo, Problem problem, TrailedDomain domain) {
        double least = 0;
        double size = 1;
        for (int variable = 0; variable < domain.size(); variable++) {
            double cost = problem.cost(variable);
            double cheapest = cost == 0 ? 0 : cost > 0 ? domain.lower(variable) : domain.upper(variable);
            least += cost * cheapest;
            size += Math.abs(cost * cheapest);
            assertThat(pseudo.values()[variable]).isCloseTo(Double.isFinite(cheapest) ? cheapest : 0, within(0.0));
        }
        assertThat(pseudo.objective()).isCloseTo(least, within(Double.isFinite(size) ? 1e-12 * size : 0));
    }

    @Example
    void aDiveThroughTenTimesTheVariablesTakesTenTimesTheWork() {
        assertThat((double) workOfDive(20_000) / workOfDive(2_000)).isBetween(9.0, 11.0);
    }

    private long workOfDive(int size) {
        Problem.Builder columns = Problem.builder();
        for (int index = 0; index < size; index++) {
            columns.addColumn(0, 1, 1, true);
        }
        Problem problem = columns.build();
        TrailedDomain domain = domain(problem);
        Meter own = new Meter(INFINITY);
        PseudoSolution pseudo = new PseudoSolution(domain, own);
        for (int variable = 0; variable < size; variable++) {
            domain.pushLevel();
            domain.decide(variable, Side.LOWER, 1);
            assertThat(pseudo.objective()).isEqualTo(variable + 1);
        }
        return own.work();
    }

    private TrailedDomain domain(Problem problem) {
        return new TrailedDomain(
                problem,
                Tolerances.DEFAULT,
                new SolveMonitor(meter, Long.MAX_VALUE),
                new DebugSolution(null, () -> false));
    }
}
