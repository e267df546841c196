package org.cinch.examples.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.numerics.Tolerances;

/**
 * The pricing problem: the most valuable items that fit, with some pairs together and some apart. Items that belong
 * together become one group. A dynamic programme that ignores the pairs to keep apart bounds a depth-first search.
 */
final class Knapsack {
    private final List<Group> groups = new ArrayList<>();
    private double[][] mostFrom = {};
    private BitSet best = new BitSet();
    private double bestValue;

    Knapsack(int[] sizes, double[] values, List<Pair> decisions) {
        int[] label = IntStream.range(0, sizes.length).toArray();
        for (Pair pair : decisions) {
            int absorbed = pair.together() ? label[pair.second()] : -1;
            int kept = label[pair.first()];
            Arrays.setAll(label, item -> label[item] == absorbed ? kept : label[item]);
        }
        for (int name : Arrays.stream(label).distinct().toArray()) {
            BitSet items = new BitSet();
            IntStream.range(0, sizes.length).filter(item -> label[item] == name).forEach(items::set);
            BitSet enemies = new BitSet();
            for (Pair pair : decisions) {
                if (!pair.together() && (items.get(pair.first()) || items.get(pair.second()))) {
                    enemies.set(items.get(pair.first()) ? pair.second() : pair.first());
                }
            }
            double value = items.stream().mapToDouble(item -> values[item]).sum();
            if (value > 0 && !items.intersects(enemies)) {
                groups.add(new Group(
                        items, enemies, items.stream().map(item -> sizes[item]).sum(), value));
            }
        }
    }

    BitSet fill(int capacity) {
        mostFrom = new double[groups.size() + 1][capacity + 1];
        for (int next = groups.size() - 1; next >= 0; next--) {
            Group group = groups.get(next);
            for (int room = 0; room <= capacity; room++) {
                double with = room < group.size ? 0 : group.value + mostFrom[next + 1][room - group.size];
                mostFrom[next][room] = Math.max(mostFrom[next + 1][room], with);
            }
        }
        search(0, capacity, new BitSet(), 0);
        return best;
    }

    private void search(int next, int room, BitSet packed, double value) {
        if (value > bestValue) {
            best = (BitSet) packed.clone();
            bestValue = value;
        }
        if (value + mostFrom[next][room] <= bestValue + Tolerances.EPSILON) {
            return;
        }
        Group group = groups.get(next);
        boolean skipFirst = mostFrom[next + 1][room] == mostFrom[next][room];
        if (skipFirst) {
            search(next + 1, room, packed, value);
        }
        if (group.size <= room && !packed.intersects(group.enemies)) {
            packed.or(group.items);
            search(next + 1, room - group.size, packed, value + group.value);
            packed.andNot(group.items);
        }
        if (!skipFirst) {
            search(next + 1, room, packed, value);
        }
    }

    private record Group(BitSet items, BitSet enemies, int size, double value) {}
}
