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
        return entries.size() < capacity || objective < objective(entries.size() - 1);
    }

    /** Keeps the array, unless it is too poor or the same point is there already. */
    public void add(double[] values, Map<Column, Double> columns, double objective) {
        int rank = 0;
        for (; rank < entries.size() && objective(rank) <= objective; rank++) {
            if (isSamePoint(values(rank), values)
                    && columns(rank).equals(columns)
                    && objective - objective(rank) <= Tolerances.EPSILON) {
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

    public int size() {
        return entries.size();
    }

    public double[] values(int rank) {
        return entries.get(rank).values;
    }

    public Map<Column, Double> columns(int rank) {
        return entries.get(rank).columns;
    }

    public double objective(int rank) {
        return entries.get(rank).objective;
    }

    private static boolean isSamePoint(double[] first, double[] second) {
        for (int column = 0; column < first.length; column++) {
            if (Math.abs(first[column] - second[column]) > Tolerances.EPSILON) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(double[] values, Map<Column, Double> columns, double objective) {}
}
