package org.cinch.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cinch.model.Column;
import org.cinch.numerics.Tolerances;

/** The best few distinct points seen, in order of objective value. */
public final class SolutionPool {
    private final int capacity;
    private final List<Entry> entries = new ArrayList<>();

    public SolutionPool(int capacity) {
        this.capacity = capacity;
    }

    /** Whether a point of this objective value would be kept. */
    public boolean hasRoomFor(double objective) {
        return entries.size() < capacity || objective < entries.get(entries.size() - 1).objective;
    }

    /** Keeps the array, unless it is too poor or the same point is there already. */
    public void add(double[] values, Map<Column, Double> columns, double objective) {
        int rank = 0;
        for (; rank < entries.size() && entries.get(rank).objective <= objective; rank++) {
            Entry known = entries.get(rank);
            if (isSamePoint(known.values, values)
                    && known.columns.equals(columns)
                    && objective - known.objective <= Tolerances.EPSILON) {
                return;
            }
        }
        entries.add(rank, new Entry(values, columns, objective));
        if (entries.size() > capacity) {
            entries.remove(capacity);
        }
    }

    int capacity() {
        return capacity;
    }

    public List<Entry> entries() {
        return entries;
    }

    public int size() {
        return entries.size();
    }

    public double[] values(int rank) {
        return entries.get(rank).values;
    }

    private static boolean isSamePoint(double[] first, double[] second) {
        for (int column = 0; column < first.length; column++) {
            if (Math.abs(first[column] - second[column]) > Tolerances.EPSILON) {
                return false;
            }
        }
        return true;
    }

    /** A point, with its generated columns. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    public record Entry(double[] values, Map<Column, Double> columns, double objective) {}
}
