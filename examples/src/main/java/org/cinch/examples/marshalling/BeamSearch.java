package org.cinch.examples.marshalling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The beam search: section 5 of the paper. It keeps a number of layouts, the beam. In each round it tries several
 * moves from each, lets the greedy finish every one of these plans, and keeps the layouts that promise the shortest. A
 * beam of width 0 is the greedy alone.
 */
final class BeamSearch {
    /** A plan that needs more moves than this for each container is taken to be going round in circles. */
    private static final int MOST_MOVES_PER_CONTAINER = 10;

    /** The single moves to try from a layout. With more, the beam fills with the near copies of a few layouts. */
    private static final int SINGLE_MOVES = 30;

    /** By how much a score may be worse than the last beam's worst: one move of the greedy's plan. */
    private static final int SLACK = 2;

    private static final int ANY_SCORE = Integer.MAX_VALUE / 2;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::score)
            .thenComparingInt(candidate -> candidate.layout().badlyPlaced());

    private final Layout start;
    private final int width;
    private final int mostMoves;
    private final Greedy greedy;
    private final Reduction reduction;
    private final Rollouts rollouts;
    private final LowerBound lowerBound;
    private final Layout child;
    private final boolean[] tried;

    /** The next beam, with its worst candidate at the head. */
    private final PriorityQueue<Candidate> next = new PriorityQueue<>(BEST_FIRST.reversed());

    /** By hash, the fewest moves with which a layout has been offered. */
    private final LongIntHashMap fewestMoves = new LongIntHashMap();

    private @Nullable Layout best;
    private int lengthToBeat;
    private int worstInBeam = ANY_SCORE;

    /**
     * A layout, scored by twice the length of the greedy's plan plus the least length that a plan can still have. The
     * paper goes by the first alone; the second favours the layouts in which the greedy's waste can yet be avoided.
     */
    private record Candidate(Layout layout, int score) {}

    BeamSearch(Layout start, int width) {
        this.start = start;
        this.width = width;
        mostMoves = start.moveCount() + MOST_MOVES_PER_CONTAINER * start.containers();
        lengthToBeat = mostMoves + 1;
        greedy = new Greedy(start);
        reduction = new Reduction(start);
        rollouts = new Rollouts(start);
        lowerBound = new LowerBound(start);
        child = start.copy();
        tried = new boolean[start.stacks()];
    }

    /** The shortest plan found before the beam is empty or the condition holds. It begins with the start's moves. */
    Optional<List<Move>> run(BooleanSupplier isStopped) {
        offer(start);
        while (!next.isEmpty()) {
            List<Candidate> beam = new ArrayList<>(next);
            beam.sort(BEST_FIRST);
            worstInBeam = beam.size() == width ? beam.get(width - 1).score() : ANY_SCORE;
            next.clear();
            for (Candidate parent : beam) {
                Layout layout = parent.layout();
                if (layout.moveCount() + lowerBound.of(layout) < lengthToBeat && !isStopped.getAsBoolean()) {
                    expand(layout, isStopped);
                }
            }
        }
        return Optional.ofNullable(best).map(Layout::moves);
    }

    /** The work so far. A move looks at each stack a few times. */
    long work() {
        return 4 * rollouts.movesMade() * start.stacks();
    }

    /** Offers the greedy's own step, the reduction of each stack (a compound move), and its best single moves. */
    private void expand(Layout parent, BooleanSupplier isStopped) {
        if (greedy.step(child.copyFrom(parent))) {
            offer(child);
        }
        for (int stack = 0; stack < parent.stacks() && !isStopped.getAsBoolean(); stack++) {
            if (Reduction.isPossible(parent, stack)) {
                reduction.run(child.copyFrom(parent), stack);
                offer(child);
                offerSingleMoves(parent, stack);
            }
        }
    }

    private void offerSingleMoves(Layout parent, int from) {
        Arrays.fill(tried, false);
        tried[from] = true;
        for (int count = Math.max(1, SINGLE_MOVES / parent.stacks()); count > 0; count--) {
            int to = Destinations.best(parent, parent.top(from), tried);
            if (to == Destinations.NONE) {
                return;
            }
            tried[to] = true;
            child.copyFrom(parent).move(from, to);
            offer(child);
        }
    }

    /** Lets the greedy finish a plan, and puts a copy of the layout into the next beam if it is good enough. */
    private void offer(Layout layout) {
        int leastLength = layout.moveCount() + layout.badlyPlaced();
        if (leastLength >= lengthToBeat
                || layout.moveCount() >= fewestMoves.getIfAbsent(layout.hash(), Integer.MAX_VALUE)) {
            return;
        }
        fewestMoves.put(layout.hash(), layout.moveCount());
        int limit = (worstWanted(layout) - leastLength) / 2;
        // A layout from which the greedy fails counts as one move too long, and stays if there is room in the beam.
        int greedyLength = Math.min(rollouts.length(layout, Math.min(limit, mostMoves)), mostMoves + 1);
        if (greedyLength > limit) {
            return;
        }
        if (greedyLength < lengthToBeat) {
            keepIfBest(rollouts.finish(layout, greedyLength));
        }
        next.add(new Candidate(layout.copy(), 2 * greedyLength + leastLength));
        if (next.size() > width) {
            next.remove();
        }
    }

    /**
     * A layout must be nearly as good as the worst of the last beam and, once the next is full, better than its worst.
     */
    private int worstWanted(Layout layout) {
        if (next.isEmpty() || next.size() < width) {
            return worstInBeam + SLACK;
        }
        Candidate worst = next.element();
        return worst.score() - (layout.badlyPlaced() < worst.layout().badlyPlaced() ? 0 : 1);
    }

    /** The length was known only by a hash, so the plan has to show it. */
    private void keepIfBest(Layout end) {
        if (end.isSorted() && end.moveCount() < lengthToBeat) {
            best = end;
            lengthToBeat = end.moveCount();
        }
    }
}
