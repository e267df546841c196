package org.cinch.examples.marshalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;

/** Generates bays, and judges plans on plain lists, with none of the code under test. */
final class Bays {
    private Bays() {}

    static Bay random(Random random, int stackCount, int heightLimit, int containers, int groups) {
        List<List<Integer>> stacks = new ArrayList<>();
        for (int stack = 0; stack < stackCount; stack++) {
            stacks.add(new ArrayList<>());
        }
        for (int placed = 0; placed < containers; ) {
            List<Integer> stack = stacks.get(random.nextInt(stackCount));
            if (stack.size() < heightLimit) {
                stack.add(10 * random.nextInt(groups));
                placed++;
            }
        }
        return new Bay(stacks, heightLimit);
    }

    /** From one stack to four, from empty to full, and with few enough containers to visit every layout. */
    static Bay tiny(Random random) {
        int stacks = List.of(1, 2, 3, 3, 3, 3, 4, 4).get(random.nextInt(8));
        int heightLimit = random.nextInt(2, stacks == 4 ? 3 : 5);
        int most = Math.min(stacks * heightLimit, heightLimit == 4 ? 10 : 8);
        int containers = random.nextInt(10) == 0 ? random.nextInt(most) : Math.max(0, most - random.nextInt(4));
        return random(random, stacks, heightLimit, containers, containers > 6 ? 3 : 6);
    }

    static void assertSorts(Bay bay, List<Move> plan) {
        assertThat(isSorted(after(bay, plan))).as("%s after %s", bay, plan).isTrue();
    }

    static List<List<Integer>> after(Bay bay, List<Move> plan) {
        List<List<Integer>> stacks = bay.stacks();
        for (Move move : plan) {
            assertThat(isPossible(stacks, move, bay.heightLimit())).isTrue();
            stacks = moved(stacks, move);
        }
        return stacks;
    }

    /** The length of the shortest plan, by breadth-first search. */
    static OptionalInt fewestMoves(Bay bay) {
        List<List<List<Integer>>> level = List.of(bay.stacks());
        Set<String> seen = new HashSet<>();
        for (int moves = 0; !level.isEmpty(); moves++) {
            List<List<List<Integer>>> next = new ArrayList<>();
            for (List<List<Integer>> stacks : level) {
                if (isSorted(stacks)) {
                    return OptionalInt.of(moves);
                }
                for (Move move : possibleMoves(stacks, bay.heightLimit())) {
                    List<List<Integer>> after = moved(stacks, move);
                    if (seen.add(after.toString())) {
                        next.add(after);
                    }
                }
            }
            level = next;
        }
        return OptionalInt.empty();
    }

    static List<Move> possibleMoves(List<List<Integer>> stacks, int heightLimit) {
        List<Move> moves = new ArrayList<>();
        for (int from = 0; from < stacks.size(); from++) {
            for (int to = 0; to < stacks.size(); to++) {
                if (isPossible(stacks, new Move(from, to), heightLimit)) {
                    moves.add(new Move(from, to));
                }
            }
        }
        return moves;
    }

    private static boolean isPossible(List<List<Integer>> stacks, Move move, int heightLimit) {
        return move.from() != move.to()
                && !stacks.get(move.from()).isEmpty()
                && stacks.get(move.to()).size() < heightLimit;
    }

    private static List<List<Integer>> moved(List<List<Integer>> stacks, Move move) {
        List<Integer> from = new ArrayList<>(stacks.get(move.from()));
        List<Integer> to = new ArrayList<>(stacks.get(move.to()));
        to.add(from.remove(from.size() - 1));
        List<List<Integer>> after = new ArrayList<>(stacks);
        after.set(move.from(), from);
        after.set(move.to(), to);
        return after;
    }

    private static boolean isSorted(List<List<Integer>> stacks) {
        for (List<Integer> stack : stacks) {
            for (int tier = 1; tier < stack.size(); tier++) {
                if (stack.get(tier) > stack.get(tier - 1)) {
                    return false;
                }
            }
        }
        return true;
    }
}
