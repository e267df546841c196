package org.cinch.costnetwork.wcsp;

import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** Enumerates a table's tuples that have a given value at a given position, in memory linear in the listed ones. */
sealed interface Slices {
    /** The most tuples of a table that is not explicit. */
    int LARGEST_VOLUME = 1 << 22;

    static boolean canEnumerate(CostTable table) {
        return table.isExplicit() || table.volume() <= LARGEST_VOLUME;
    }

    static Slices of(CostTable table) {
        return table.isExplicit() ? new Listed(table) : new Counted(table);
    }

    int size(int position, int value);

    /** Fills in one tuple of a slice, and returns its cost, which may be infinite. */
    double read(int position, int value, int index, int[] tuple);

    /** An index of the allowed tuples. */
    final class Listed implements Slices {
        private final CostTable table;
        private final int[][] starts;
        private final int[][] tuples;

        private Listed(CostTable table) {
            this.table = table;
            int[] allowed = IntStream.range(0, table.costs.length)
                    .filter(tuple -> Double.isFinite(table.costs[tuple]))
                    .toArray();
            starts = new int[table.sizes.length][];
            tuples = new int[table.sizes.length][allowed.length];
            for (int position = 0; position < starts.length; position++) {
                int[] next = new int[table.sizes[position] + 1];
                for (int tuple : allowed) {
                    next[table.value(tuple, position)]++;
                }
                for (int value = 1; value < next.length; value++) {
                    next[value] += next[value - 1];
                }
                for (int tuple : allowed) {
                    tuples[position][--next[table.value(tuple, position)]] = tuple;
                }
                starts[position] = next;
            }
        }

        @Override
        public int size(int position, int value) {
            return starts[position][value + 1] - starts[position][value];
        }

        @Override
        public double read(int position, int value, int index, int[] tuple) {
            int listed = tuples[position][starts[position][value] + index];
            for (int other = 0; other < starts.length; other++) {
                tuple[other] = table.value(listed, other);
            }
            return table.costs[listed];
        }
    }

    /** All tuples, as numbers whose digits are the values. */
    final class Counted implements Slices {
        private final int[] sizes;
        private final int volume;
        private final double defaultCost;
        private final IntDoubleHashMap costs;

        private Counted(CostTable table) {
            sizes = table.sizes;
            volume = (int) table.volume();
            defaultCost = table.defaultCost;
            costs = new IntDoubleHashMap(table.costs.length);
            for (int tuple = 0; tuple < table.costs.length; tuple++) {
                int code = 0;
                for (int position = 0; position < sizes.length; position++) {
                    code = code * sizes[position] + table.value(tuple, position);
                }
                costs.put(code, table.costs[tuple]);
            }
        }

        @Override
        public int size(int position, int value) {
            return volume / sizes[position];
        }

        @Override
        public double read(int position, int value, int index, int[] tuple) {
            int digits = index;
            int code = 0;
            for (int other = 0; other < sizes.length; other++) {
                if (other == position) {
                    tuple[other] = value;
                } else {
                    tuple[other] = digits % sizes[other];
                    digits /= sizes[other];
                }
                code = code * sizes[other] + tuple[other];
            }
            return costs.getIfAbsent(code, defaultCost);
        }
    }
}
