package org.cinch.cp.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.Solver;
import org.cinch.cp.schedule.Amount;
import org.cinch.cp.schedule.Cumulative;
import org.cinch.cp.schedule.NoOverlap;
import org.cinch.cp.schedule.NoOverlap2D;
import org.cinch.cp.schedule.Rectangle;
import org.cinch.cp.schedule.Task;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.search.Probe;
import org.cinch.search.Workbench;
import org.cinch.state.Domain;
import org.junit.jupiter.api.Test;

/** For each rule, a case in which the cheaper rules find nothing. */
class RulesTest {
    private final Model model = new Model("rules");

    @Test
    void timeTablingMovesBothEndsOffCompulsoryParts() {
        Task free = task(0, 20, 3);
        model.add(Cumulative.of(List.of(task(1, 7, 5), task(14, 19, 5), free), new long[] {2, 2, 1}, 2));

        assertThat(propagated(free.start())).containsExactly(6, 11);
    }

    @Test
    void timeTablingPassesALongSegmentAtOnce() {
        Task brief = task(0, 2_000_000_000, 1);
        model.add(Cumulative.of(List.of(task(0, 1_000_000_000, 1_000_000_000), brief), new long[] {1, 1}, 1));

        assertThat(propagated(brief.start())).containsExactly(1e9, 2e9 - 1);
    }

    @Test
    void timeTablingBoundsTheCapacityADemandAndADuration() {
        Variable capacity = model.integer(0, 5);
        Variable demand = model.integer(1, 9);
        Variable duration = model.integer(1, 30);
        List<Task> tasks = List.of(task(4, 8, 4), task(5, 7, 2), Task.of(model.integer(0, 0), duration));
        model.add(Cumulative.of(tasks, List.of(Amount.of(3), Amount.of(demand), Amount.of(2)), Amount.of(capacity)));

        assertThat(propagated(capacity)).containsExactly(4, 5);
        assertThat(propagated(demand)).containsExactly(1, 2);
        assertThat(propagated(duration)).containsExactly(1, 5);
    }

    @Test
    void timeTablingDropsAnOptionalTaskThatFitsIntoNoGap() {
        Variable presence = model.binary();
        List<Task> tasks = List.of(
                task(2, 3, 1), task(5, 6, 1), task(8, 9, 1), task(0, 11, 3).onlyIf(presence));
        model.add(Cumulative.of(tasks, new long[] {2, 2, 2, 1}, 2));

        assertThat(propagated(presence)).containsExactly(0, 0);
    }

    @Test
    void energyOverloadsAResourceWithoutCompulsoryParts() {
        List<Task> tasks = Stream.generate(() -> task(0, 4, 2)).limit(5).toList();
        model.add(Cumulative.of(tasks, new long[] {1, 1, 1, 1, 1}, 2));

        assertThat(propagated(tasks.get(0).start())).isEmpty();
    }

    @Test
    void timeTableEdgeFindingCountsFreeTasksAndTheProfileTogether() {
        Task late = task(0, 30, 3);
        List<Task> tasks = List.of(task(-5, 9, 14), task(0, 4, 2), task(0, 4, 2), late);
        model.add(Cumulative.of(tasks, new long[] {1, 1, 1, 1}, 2));

        assertThat(propagated(late.start())).containsExactly(4, 27);
    }

    @Test
    void detectablePrecedencesSumTheTasksThatComeFirst() {
        Task last = task(14, 35, 5);
        model.add(NoOverlap.of(List.of(task(0, 25, 11), task(1, 27, 10), last)));

        assertThat(propagated(last.start())).containsExactly(21, 30);
    }

    @Test
    void edgeFindingPutsATaskAfterASetAndDropsAnOptionalOne() {
        Task last = task(0, 40, 4);
        Variable presence = model.binary();
        model.add(NoOverlap.of(List.of(
                task(1, 11, 3),
                task(1, 11, 3),
                task(1, 11, 3),
                last,
                task(1, 11, 2).onlyIf(presence))));

        assertThat(propagated(last.start())).containsExactly(10, 36);
        assertThat(propagated(presence)).containsExactly(0, 0);
    }

    @Test
    void aMachineIsOverloaded() {
        List<Task> tasks = Stream.generate(() -> task(0, 7, 2)).limit(4).toList();
        model.add(NoOverlap.of(tasks));

        assertThat(propagated(tasks.get(0).start())).isEmpty();
    }

    @Test
    void onlyAStrictMachineMovesAnInstantOutOfATask() {
        Task instant = task(1, 9, 0);
        List<Task> tasks = List.of(task(0, 5, 5), instant);
        model.add(NoOverlap.of(tasks));
        assertThat(propagated(instant.start())).containsExactly(1, 9);

        model.add(NoOverlap.strict(tasks));
        assertThat(propagated(instant.start())).containsExactly(5, 9);
    }

    @Test
    void aRectangleThatCanOnlyLieAboveAnotherDoes() {
        Rectangle lower = Rectangle.of(model.integer(0, 1), model.integer(0, 1), 3, 3);
        Rectangle upper = Rectangle.of(model.integer(0, 1), model.integer(0, 3), 3, 2);
        model.add(NoOverlap2D.of(List.of(lower, upper)));

        assertThat(propagated(upper.y())).containsExactly(3, 3);
        assertThat(propagated(lower.y())).containsExactly(0, 0);
    }

    @Test
    void precedencesAreExactOnALongHorizon() {
        Task first = task(0, 1_000_000, 7);
        Task second = task(0, 1_000_000, 1);
        model.add(first.before(second));
        model.add(Cumulative.of(List.of(first, second), new long[] {1, 1}, 2));

        assertThat(propagated(second.start())).containsExactly(7, 999_999);
    }

    @Test
    void aCycleOfPrecedencesFailsWithoutAHorizon() {
        List<Task> tasks = Stream.generate(() -> Task.of(model.integer(0, Double.POSITIVE_INFINITY), 1))
                .limit(3)
                .toList();
        IntStream.range(0, 3).forEach(index -> model.add(tasks.get(index).before(tasks.get((index + 1) % 3))));
        model.add(NoOverlap.of(tasks));

        assertThat(propagated(tasks.get(0).start())).isEmpty();
    }

    @Test
    void aRuleThatFindsNothingBacksOffAndComesBack() {
        try (Workbench bench = Solver.standard().open(model)) {
            int[] runs = {0};
            Rule rule = new ThrottledRule(
                    () -> {
                        runs[0]++;
                        return 100;
                    },
                    Tasks.unary(bench.search(), List.of()));

            IntStream.range(0, 10_000).forEach(turn -> rule.propagate());
            int early = runs[0];
            IntStream.range(0, 10_000).forEach(turn -> rule.propagate());

            assertThat(runs[0] - early).isBetween(1, 200);
        }
    }

    private Task task(long release, long deadline, long duration) {
        return Task.of(model.integer(release, deadline - duration), duration);
    }

    /** The bounds of a variable at the fixed point, or none if propagation fails. */
    private double[] propagated(Variable variable) {
        try (Workbench bench = Solver.standard().open(model);
                Probe probe = bench.search().probe()) {
            Domain domain = bench.search().domain();
            return probe.propagate()
                    ? new double[] {domain.lower(variable.index()), domain.upper(variable.index())}
                    : new double[0];
        }
    }
}
