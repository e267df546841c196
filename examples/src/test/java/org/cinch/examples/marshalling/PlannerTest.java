package org.cinch.examples.marshalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cinch.result.Result;
import org.cinch.result.Status;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final Random random = new Random(1);

    @Test
    void tinyBaysAgreeWithBreadthFirstSearch() throws UnsortableException {
        int unsortable = 0;
        int boundIsTight = 0;
        for (int round = 0; round < 400; round++) {
            Bay bay = Bays.tiny(random);
            OptionalInt fewest = Bays.fewestMoves(bay);
            if (fewest.isEmpty()) {
                unsortable++;
                assertThatThrownBy(() -> planner(10, false).solve(bay)).isInstanceOf(UnsortableException.class);
                continue;
            }
            Answer answer = planner(10, false).solve(bay);
            Bays.assertSorts(bay, answer.plan());
            Bays.assertSorts(bay, planner(0, false).solve(bay).plan());
            Bays.assertSorts(bay, ExchangeSort.plan(bay));
            assertThat(answer.lowerBound()).as("%s", bay).isLessThanOrEqualTo(fewest.getAsInt());
            if (round % 8 == 0) {
                assertThat(planner(0, true).solve(bay).lowerBound())
                        .as("%s", bay)
                        .isEqualTo(fewest.getAsInt());
            }
            boundIsTight += answer.lowerBound() == fewest.getAsInt() ? 1 : 0;
        }
        assertThat(unsortable).isBetween(50, 300);
        assertThat(boundIsTight).isGreaterThan(50);
    }

    /** With the greedy for its only heuristic, the tree has to find some of the optima itself. */
    @Test
    void theExactSearchFindsAndProvesTheOptimum() throws UnsortableException {
        int improved = 0;
        for (int round = 0; round < 30; round++) {
            Bay bay = round % 2 == 0 ? Bays.random(random, 3, 3, 6, 6) : Bays.random(random, 4, 3, 7, 4);
            Answer answer = planner(0, true).solve(bay);

            Bays.assertSorts(bay, answer.plan());
            assertThat(answer.plan()).hasSize(Bays.fewestMoves(bay).orElseThrow());
            assertThat(answer.isOptimal()).isTrue();
            improved +=
                    answer.plan().size() < planner(0, false).solve(bay).plan().size() ? 1 : 0;
        }
        assertThat(improved).isPositive();
    }

    @Test
    void aStoppedSearchHasThePlanOfItsHeuristicAndAGap() throws UnsortableException {
        Bay bay = Bays.random(random, 6, 8, 36, 36);
        List<Move> greedy = planner(0, false).solve(bay).plan();
        ExactSearch search = new ExactSearch(Layout.of(bay), greedy.size());
        AtomicInteger polls = new AtomicInteger();

        Result result = search.solve(5, () -> polls.incrementAndGet() > 3000);
        Answer answer = search.answer(result, greedy);

        assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(result.statistics().plugins())
                .anyMatch(plugin -> plugin.name().equals("beam") && plugin.solutions() > 0);
        Bays.assertSorts(bay, answer.plan());
        assertThat(answer.plan().size()).isBetween(answer.lowerBound() + 1, greedy.size() - 1);
    }

    @Test
    void theGreedySortsRoomyBaysAndTheBeamImprovesOnIt() {
        int greedyMoves = 0;
        int beamMoves = 0;
        for (int round = 0; round < 20; round++) {
            Bay bay = Bays.random(random, 8, 7, 40, 20);
            List<Move> greedy =
                    new BeamSearch(Layout.of(bay), 0).run(() -> false).orElseThrow();
            List<Move> beam = new BeamSearch(Layout.of(bay), 5).run(() -> false).orElseThrow();
            Bays.assertSorts(bay, greedy);
            Bays.assertSorts(bay, beam);
            greedyMoves += greedy.size();
            beamMoves += beam.size();
        }
        assertThat(beamMoves).isLessThan(greedyMoves * 95 / 100);
    }

    @Test
    void everyBayWithRoomToEmptyAStackIsSorted() throws UnsortableException {
        for (int round = 0; round < 100; round++) {
            int stacks = random.nextInt(3, 7);
            int heightLimit = random.nextInt(2, 8);
            Bay bay = Bays.random(random, stacks, heightLimit, (stacks - 1) * heightLimit, 30);
            Bays.assertSorts(bay, ExchangeSort.plan(bay));
            Bays.assertSorts(bay, planner(0, false).solve(bay).plan());
        }
    }

    /** The chains are 8 7 and 5 1, and not 8 7 1 and 5. */
    @Test
    void containersThatShareADestinationDoNotBlockEachOther() {
        Layout layout = Layout.of(new Bay(List.of(List.of(5, 8, 7, 1), List.of(9, 9), List.of(2, 3)), 4));
        int[] destinations = new int[5];
        Arrays.fill(destinations, Destinations.NONE);

        new Unblocking(layout).assign(layout, 0, destinations, new boolean[] {true, false, false});

        assertThat(destinations).containsExactly(Destinations.NONE, 2, 1, 1, 2);
    }

    @Test
    void rememberedRolloutsAreAsLongAsFreshOnes() {
        Layout start = Layout.of(Bays.random(random, 8, 7, 40, 20));
        Rollouts remembering = new Rollouts(start);
        long freshMoves = 0;
        for (int round = 0; round < 200; round++) {
            Layout layout = start.copy();
            Move move = Move.of(random.nextInt(64), 8);
            if (layout.canMove(move.from(), move.to())) {
                layout.move(move.from(), move.to());
                Greedy greedy = new Greedy(layout);
                Layout end = layout.copy();
                while (!end.isSorted()) {
                    assertThat(greedy.step(end)).isTrue();
                }
                int limit = end.moveCount() + random.nextInt(-5, 5);

                assertThat(Math.min(remembering.length(layout, limit), limit + 1))
                        .isEqualTo(Math.min(end.moveCount(), limit + 1));
                freshMoves += end.moveCount() - 1;
            }
        }
        assertThat(remembering.movesMade()).isLessThan(freshMoves / 2);
    }

    @Test
    void theNormalFormHasTheSameEffect() {
        for (int round = 0; round < 100; round++) {
            Bay bay = Bays.random(random, 5, 3, 9, 100);
            List<Move> plan = new ArrayList<>();
            while (plan.size() < 15) {
                List<Move> possible = Bays.possibleMoves(Bays.after(bay, plan), 3);
                plan.add(possible.get(random.nextInt(possible.size())));
            }
            List<Move> normal = NormalForm.of(plan);

            assertThat(Bays.after(bay, normal)).isEqualTo(Bays.after(bay, plan));
            assertThat(normal).hasSizeLessThanOrEqualTo(plan.size());
            assertThat(NormalForm.of(normal)).isEqualTo(normal);
        }
    }

    private static Planner planner(int width, boolean exact) {
        Planner planner = new Planner();
        planner.width = width;
        planner.exact = exact;
        planner.seconds = Double.POSITIVE_INFINITY;
        return planner;
    }
}
