package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.cp.constraint.Automaton;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/**
 * A reduced decision diagram: a layer of nodes before each variable, whose paths from the root to the last layer are
 * the solutions of a table or an automaton. No two nodes of a layer have the same paths ahead of them, and each has
 * some.
 */
final class Diagram {
    private static final int DEAD = -1;

    final List<ValueLiterals> variables;
    /** For each variable, the values that its arcs may carry, in ascending order. */
    final List<long[]> values = new ArrayList<>();
    /** For each variable and each node before it, pairs of a value's position and a node of the next layer. */
    final List<List<IntArrayList>> layers = new ArrayList<>();

    private boolean isEmpty;

    /** The values of a table. */
    @FunctionalInterface
    interface Entries {
        long entry(int tuple, int position);
    }

    private Diagram(List<ValueLiterals> variables) {
        this.variables = variables;
    }

    /** Reduces the trie of a table's tuples. */
    static Diagram of(List<ValueLiterals> variables, int tupleCount, Entries table) {
        Diagram diagram = new Diagram(variables);
        IntArrayList tuples = new IntArrayList();
        for (int tuple = 0; tuple < tupleCount; tuple++) {
            if (diagram.allows(table, tuple)) {
                tuples.add(tuple);
            }
        }
        int[] nodes = new int[tuples.size()];
        int nodeCount = 1;
        for (int layer = 0; layer < diagram.variables.size(); layer++) {
            long[] entries = new long[nodes.length];
            for (int position = 0; position < nodes.length; position++) {
                entries[position] = table.entry(tuples.get(position), layer);
            }
            nodeCount = diagram.addTrieLayer(entries, nodes, nodeCount);
        }
        int[] last = new int[nodeCount];
        Arrays.fill(last, tuples.isEmpty() ? DEAD : 0);
        diagram.reduce(last);
        return diagram;
    }

    /** Unfolds an automaton from its start. */
    static Diagram of(List<ValueLiterals> variables, Automaton automaton) {
        Diagram diagram = new Diagram(variables);
        IntArrayList states = IntArrayList.newListWith(automaton.start());
        for (ValueLiterals variable : diagram.variables) {
            variable.restrict(automaton.symbols());
            states = diagram.addAutomatonLayer(automaton, variable.values(), states);
        }
        int[] last = states.toArray();
        Arrays.setAll(last, node -> automaton.accepts(last[node]) ? 0 : DEAD);
        diagram.reduce(last);
        return diagram;
    }

    /** Whether there is no path. */
    boolean isEmpty() {
        return isEmpty;
    }

    private boolean allows(Entries table, int tuple) {
        for (int layer = 0; layer < variables.size(); layer++) {
            if (!variables.get(layer).domain().contains(table.entry(tuple, layer))) {
                return false;
            }
        }
        return true;
    }

    /** Moves each tuple on to its node in the next layer, and returns the number of those. */
    private int addTrieLayer(long[] entries, int[] nodes, int nodeCount) {
        long[] distinct = sortedDistinct(entries);
        long[] keys = new long[nodes.length];
        for (int tuple = 0; tuple < keys.length; tuple++) {
            keys[tuple] = (long) nodes[tuple] << Integer.SIZE | Arrays.binarySearch(distinct, entries[tuple]);
        }
        long[] arcs = sortedDistinct(keys);
        List<IntArrayList> layer = addLayer(distinct, nodeCount);
        for (int arc = 0; arc < arcs.length; arc++) {
            layer.get((int) (arcs[arc] >> Integer.SIZE)).with((int) arcs[arc], arc);
        }
        for (int tuple = 0; tuple < keys.length; tuple++) {
            nodes[tuple] = Arrays.binarySearch(arcs, keys[tuple]);
        }
        return arcs.length;
    }

    /** Returns the states of the next layer's nodes. */
    private IntArrayList addAutomatonLayer(Automaton automaton, long[] symbols, IntArrayList states) {
        List<IntArrayList> layer = addLayer(symbols, states.size());
        IntArrayList targets = new IntArrayList();
        IntIntHashMap nodes = new IntIntHashMap();
        for (int node = 0; node < states.size(); node++) {
            for (int symbol = 0; symbol < symbols.length; symbol++) {
                int target = automaton.next(states.get(node), symbols[symbol]);
                if (target != Automaton.REJECT) {
                    layer.get(node).with(symbol, nodes.getIfAbsentPut(target, targets.size()));
                    if (nodes.size() > targets.size()) {
                        targets.add(target);
                    }
                }
            }
        }
        return targets;
    }

    private List<IntArrayList> addLayer(long[] layerValues, int nodeCount) {
        List<IntArrayList> layer = new ArrayList<>(nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            layer.add(new IntArrayList(2));
        }
        values.add(layerValues);
        layers.add(layer);
        return layer;
    }

    /** Merges the nodes with equal arcs and drops those with none, from the last layer back. */
    private void reduce(int[] last) {
        int[] merged = last;
        for (int index = layers.size() - 1; index >= 0; index--) {
            List<IntArrayList> layer = layers.get(index);
            List<IntArrayList> kept = new ArrayList<>();
            ObjectIntHashMap<IntArrayList> numbers = new ObjectIntHashMap<>();
            int[] renumbered = new int[layer.size()];
            for (int node = 0; node < renumbered.length; node++) {
                IntArrayList old = layer.get(node);
                IntArrayList arcs = new IntArrayList(old.size());
                for (int position = 0; position < old.size(); position += 2) {
                    if (merged[old.get(position + 1)] != DEAD) {
                        arcs.with(old.get(position), merged[old.get(position + 1)]);
                    }
                }
                renumbered[node] = arcs.isEmpty() ? DEAD : numbers.getIfAbsentPut(arcs, kept.size());
                if (renumbered[node] == kept.size()) {
                    kept.add(arcs);
                }
            }
            layers.set(index, kept);
            merged = renumbered;
        }
        isEmpty = merged[0] == DEAD;
    }

    private static long[] sortedDistinct(long[] numbers) {
        long[] sorted = numbers.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (long number : sorted) {
            if (count == 0 || number != sorted[count - 1]) {
                sorted[count++] = number;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
