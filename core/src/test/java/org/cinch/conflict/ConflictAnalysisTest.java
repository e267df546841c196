package org.cinch.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cinch.domain.DebugSolution;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.effort.SolveMonitor;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictAnalysisTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConflictCostsTheSameAtTheEndOfATrailTenTimesAsLong(boolean thorough) {
        assertThat(workOfDive(20_000, thorough)).isEqualTo(10 * workOfDive(2_000, thorough));
    }

    @Test
    void tenTimesTheChangesOfOneBoundTakeTenTimesTheWork() {
        assertThat((double) workOfLadder(20_000) / workOfLadder(2_000)).isBetween(9.0, 11.0);
    }

    /** Each decision of a dive is in conflict with the first, whatever lies between. */
    private static long workOfDive(int depth, boolean thorough) {
        Fixture fixture = new Fixture(depth + 1, 1, thorough);
        fixture.decide(0);
        for (int variable = 1; variable <= depth; variable++) {
            fixture.decide(variable);
            fixture.analysis.analyzeProof(
                    Row.of(Double.NEGATIVE_INFINITY, new int[] {0, variable}, new double[] {1, 1}, 1),
                    fixture.thorough);
            assertThat(fixture.learned).containsExactly(atLeastOne(variable), atLeastOne(0));
        }
        return fixture.meter.work();
    }

    /** A decision lets a second variable climb step by step, and each step rests on both. */
    private static long workOfLadder(int steps) {
        Fixture fixture = new Fixture(2, steps, false);
        Reason both = (tag, explanation) -> {
            explanation.add(0, Side.LOWER);
            explanation.add(1, Side.LOWER);
        };
        fixture.decide(0);
        for (int step = 1; step <= steps; step++) {
            fixture.domain.tighten(1, Side.LOWER, step, both, 0);
        }
        fixture.domain.fail(both, 0);
        fixture.analysis.analyzeFailure(fixture.thorough);
        assertThat(fixture.learned).containsExactly(atLeastOne(0));
        return fixture.meter.work();
    }

    private static BoundChange atLeastOne(int variable) {
        return new BoundChange(variable, Side.LOWER, 1);
    }

    /** Integers from zero up, and an analysis with a meter to itself. */
    private static final class Fixture {
        final boolean thorough;
        final Meter meter = new Meter(Double.POSITIVE_INFINITY);
        final TrailedDomain domain;
        final ConflictAnalysis analysis;
        List<BoundChange> learned = List.of();

        Fixture(int size, double upper, boolean thorough) {
            Problem.Builder problem = Problem.builder();
            for (int column = 0; column < size; column++) {
                problem.addColumn(0, upper, 0, true);
            }
            this.thorough = thorough;
            SolveMonitor monitor = new SolveMonitor(new Meter(Double.POSITIVE_INFINITY), Long.MAX_VALUE);
            domain = new TrailedDomain(
                    problem.build(), Tolerances.DEFAULT, monitor, new DebugSolution(null, () -> false));
            analysis = new ConflictAnalysis(
                    domain, new BranchingHistory(size), meter, conflict -> learned = conflict.bounds());
        }

        void decide(int variable) {
            domain.pushLevel();
            domain.decide(variable, Side.LOWER, 1);
        }
    }
}
