package org.cinch.examples.marshalling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides whether a bay can be sorted, by sorting it or by naming the obstacle. Its plans are long.
 *
 * <p>With fewer free slots than tiers, the lowest tiers are <em>stuck</em>: there is no room for a container of theirs
 * together with all above it. The other containers fit into all stacks but one. With that one as a spare, any two of
 * them can be exchanged and everything else put back. So three or more stacks can be sorted exactly if the stuck
 * containers are in order, and the others can stand in order on them.
 */
final class ExchangeSort {
    private final Layout layout;
    private final int stuckTiers;
    private final int spare;

    /** The other stacks, those that accept the highest groups first. */
    private final List<Integer> others;

    private record Slot(int stack, int tier) {}

    private ExchangeSort(Layout layout) {
        this.layout = layout;
        stuckTiers = Math.max(0, layout.tiers() - layout.freeSlots());
        others = new ArrayList<>(IntStream.range(0, layout.stacks()).boxed().toList());
        others.sort(Comparator.comparingInt(stack -> -layout.group(stack, stuckTiers)));
        spare = others.remove(others.size() - 1);
    }

    /** A plan that sorts the bay. */
    static List<Move> plan(Bay bay) throws UnsortableException {
        Layout layout = Layout.of(bay);
        if (layout.isSorted()) {
            return List.of();
        }
        return layout.stacks() < 3 ? pour(layout) : NormalForm.of(new ExchangeSort(layout).sort());
    }

    /** Between two stacks, a move only undoes one in the other direction, so there are few plans to try. */
    private static List<Move> pour(Layout start) throws UnsortableException {
        if (start.stacks() == 1) {
            throw new UnsortableException("it has only one stack, so no container can move");
        }
        for (int from = 0; from < 2; from++) {
            Layout layout = start.copy();
            while (layout.canMove(from, 1 - from)) {
                layout.move(from, 1 - from);
                if (layout.isSorted()) {
                    return layout.moves();
                }
            }
        }
        throw new UnsortableException("two stacks can only pass containers to and fro, and that never sorts these");
    }

    private List<Move> sort() throws UnsortableException {
        for (int stack = 0; stack < layout.stacks(); stack++) {
            if (layout.wellPlaced(stack) < stuckTiers) {
                throw new UnsortableException(stuck() + ", and stack " + (stack + 1) + " is out of order there");
            }
        }
        emptySpare();
        // A selection sort. The highest groups go to the stacks that accept the most, so no other choice fits better.
        List<Slot> slots = others.stream()
                .flatMap(stack -> IntStream.rangeClosed(stuckTiers + 1, layout.height(stack))
                        .mapToObj(tier -> new Slot(stack, tier)))
                .toList();
        for (int done = 0; done < slots.size(); done++) {
            Slot slot = slots.get(done);
            Slot highest = slots.subList(done, slots.size()).stream()
                    .max(Comparator.comparingInt(this::group))
                    .orElseThrow();
            if (group(highest) > layout.group(slot.stack(), stuckTiers)) {
                throw new UnsortableException(stuck() + ", and the other containers can't all stand in order on those");
            }
            if (group(highest) > group(slot)) {
                exchange(slot, highest);
            }
        }
        return layout.moves();
    }

    private String stuck() {
        return "with " + layout.freeSlots() + " free " + (layout.freeSlots() == 1 ? "slot" : "slots")
                + ", no container at or below tier " + stuckTiers + " can ever move";
    }

    /** Also evens out the others, so that an exchange within one stack finds a container on a second. */
    private void emptySpare() {
        Comparator<Integer> byHeight = Comparator.comparingInt(layout::height);
        while (layout.height(spare) > stuckTiers) {
            layout.move(spare, Collections.min(others, byHeight));
        }
        int lowest = Collections.min(others, byHeight);
        int highest = Collections.max(others, byHeight);
        if (layout.height(lowest) == 0 && layout.height(highest) > 1) {
            layout.move(highest, lowest);
        }
    }

    /** Three exchanges with the top of another stack make one between any two slots. */
    private void exchange(Slot first, Slot second) {
        if (first.stack() != second.stack() && second.tier() == layout.height(second.stack())) {
            exchangeWithTop(first, second.stack());
            return;
        }
        int helper = others.stream()
                .filter(stack -> stack != second.stack() && layout.height(stack) > stuckTiers)
                .filter(stack -> stack == first.stack() || first.stack() == second.stack())
                .findFirst()
                .orElseThrow();
        Slot top = new Slot(helper, layout.height(helper));
        exchangeWithTop(second, helper);
        if (!top.equals(first)) {
            exchange(first, top);
            exchangeWithTop(second, helper);
        }
    }

    private void exchangeWithTop(Slot slot, int other) {
        int above = layout.height(slot.stack()) - slot.tier();
        for (int count = 0; count <= above; count++) {
            layout.move(slot.stack(), spare);
        }
        layout.move(other, slot.stack());
        layout.move(spare, other);
        for (int count = 0; count < above; count++) {
            layout.move(spare, slot.stack());
        }
    }

    private int group(Slot slot) {
        return layout.group(slot.stack(), slot.tier());
    }
}
