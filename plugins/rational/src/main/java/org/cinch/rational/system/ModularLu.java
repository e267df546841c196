package org.cinch.rational.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.numerics.IndexedHeap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The sparse LU factors of a matrix modulo a prime. Nothing is rounded there, so only sparsity chooses the pivots. */
final class ModularLu {
    /** Factors of the field, by rising index in the rows. */
    private static final class Entries {
        final int[] indices;
        final long[] values;
        int size;

        Entries(int capacity) {
            indices = new int[capacity];
            values = new long[capacity];
        }

        void add(int index, long value) {
            indices[size] = index;
            values[size++] = value;
        }

        int find(int index) {
            return Arrays.binarySearch(indices, 0, size, index);
        }
    }

    /** A pivot, with the rest of its row, and the multiples of that row that were taken from the others. */
    private record Step(int row, int column, long inverse, Entries upper, Entries lower) {}

    private final PrimeField field;
    private final Budget budget;
    private final List<Step> steps = new ArrayList<>();
    private long nonzeros;

    // The part that is yet to be eliminated.
    private final Entries[] rows;
    private final int[] counts;

    /** By column, the rows that have an entry or once had one. */
    private final IntArrayList[] occurrences;

    private final IndexedHeap shortRows;
    private final IndexedHeap shortColumns;

    /** Factorises a matrix of whole numbers, given by its columns, as far as its rank goes. */
    ModularLu(Line[] columns, int rowCount, PrimeField field, Budget budget) {
        this.field = field;
        this.budget = budget;
        rows = new Entries[rowCount];
        counts = new int[columns.length];
        occurrences = new IntArrayList[columns.length];
        shortRows = new IndexedHeap(rowCount);
        shortColumns = new IndexedHeap(columns.length);
        load(columns);
        while (hasEntries()) {
            choosePivot();
        }
    }

    int rank() {
        return steps.size();
    }

    int pivotRow(int step) {
        return steps.get(step).row();
    }

    int pivotColumn(int step) {
        return steps.get(step).column();
    }

    /** Solves for residues, and destroys the right-hand side. */
    void solve(long[] side, long[] solution) {
        budget.spend(2 * nonzeros);
        for (Step step : steps) {
            scatter(step.lower(), side[step.row()], side);
        }
        for (int number = rank() - 1; number >= 0; number--) {
            Step step = steps.get(number);
            solution[step.column()] = field.multiply(step.inverse(), gather(step.upper(), side[step.row()], solution));
        }
    }

    /** As {@link #solve}, with the transposed matrix. */
    void solveTransposed(long[] side, long[] solution) {
        budget.spend(2 * nonzeros);
        for (Step step : steps) {
            solution[step.row()] = field.multiply(step.inverse(), side[step.column()]);
            scatter(step.upper(), solution[step.row()], side);
        }
        for (int number = rank() - 1; number >= 0; number--) {
            Step step = steps.get(number);
            solution[step.row()] = gather(step.lower(), solution[step.row()], solution);
        }
    }

    private void scatter(Entries line, long multiple, long[] vector) {
        for (int entry = 0; multiple != 0 && entry < line.size; entry++) {
            int index = line.indices[entry];
            vector[index] = field.subtract(vector[index], field.multiply(line.values[entry], multiple));
        }
    }

    private long gather(Entries line, long start, long[] vector) {
        long rest = start;
        for (int entry = 0; entry < line.size; entry++) {
            rest = field.subtract(rest, field.multiply(line.values[entry], vector[line.indices[entry]]));
        }
        return rest;
    }

    private void load(Line[] columns) {
        Arrays.setAll(occurrences, column -> new IntArrayList(columns[column].size()));
        Line[] given = Line.transpose(columns, rows.length);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = new Entries(given[row].size());
            for (int entry = 0; entry < given[row].size(); entry++) {
                long value = field.factor(field.residue(given[row].values[entry].numerator()));
                if (value != 0) {
                    rows[row].add(given[row].indices[entry], value);
                    noteEntry(row, given[row].indices[entry]);
                }
            }
            shortRows.add(row, -rows[row].size);
        }
        for (int column = 0; column < counts.length; column++) {
            shortColumns.add(column, -counts[column]);
        }
    }

    private void noteEntry(int row, int column) {
        counts[column]++;
        occurrences[column].add(row);
    }

    /** Drops the lines that have been pivoted on or have vanished. */
    private boolean hasEntries() {
        while (!shortRows.isEmpty() && rows[shortRows.first()].size == 0) {
            shortRows.remove();
        }
        while (!shortColumns.isEmpty() && counts[shortColumns.first()] == 0) {
            shortColumns.remove();
        }
        return !shortRows.isEmpty();
    }

    /** Markowitz's rule, among the entries of the shortest row and of the shortest column. */
    private void choosePivot() {
        int bestRow = shortRows.first();
        int bestColumn = rows[bestRow].indices[0];
        for (int entry = 1; entry < rows[bestRow].size; entry++) {
            int column = rows[bestRow].indices[entry];
            bestColumn = counts[column] < counts[bestColumn] ? column : bestColumn;
        }
        int column = shortColumns.first();
        for (int place = 0; place < occurrences[column].size(); place++) {
            int row = occurrences[column].get(place);
            if (fill(row, column) < fill(bestRow, bestColumn) && rows[row].find(column) >= 0) {
                bestRow = row;
                bestColumn = column;
            }
        }
        eliminate(bestRow, bestColumn);
    }

    private long fill(int row, int column) {
        return (rows[row].size - 1L) * (counts[column] - 1);
    }

    private void eliminate(int pivotRow, int column) {
        Entries pivot = rows[pivotRow];
        replace(pivotRow, new Entries(0));
        long inverse = field.inverse(pivot.values[pivot.find(column)]);
        Entries lower = new Entries(counts[column] - 1);
        for (int place = 0; place < occurrences[column].size(); place++) {
            int row = occurrences[column].get(place);
            int position = rows[row].find(column);
            if (position >= 0) {
                long multiple = field.multiply(rows[row].values[position], inverse);
                lower.add(row, multiple);
                replace(row, difference(row, multiple, pivot));
            }
        }
        Entries upper = new Entries(pivot.size - 1);
        for (int entry = 0; entry < pivot.size; entry++) {
            int other = pivot.indices[entry];
            counts[other]--;
            shortColumns.setKey(other, -counts[other]);
            if (other != column) {
                upper.add(other, pivot.values[entry]);
            }
        }
        steps.add(new Step(pivotRow, column, inverse, upper, lower));
        nonzeros += pivot.size + lower.size;
    }

    private void replace(int row, Entries entries) {
        rows[row] = entries;
        shortRows.setKey(row, -entries.size);
    }

    /** A row less a multiple of the pivot row. */
    private Entries difference(int row, long multiple, Entries pivot) {
        Entries old = rows[row];
        Entries result = new Entries(Math.min(old.size + pivot.size, counts.length - rank()));
        budget.spend(old.size + pivot.size);
        int next = 0;
        for (int entry = 0; entry < pivot.size; entry++) {
            int column = pivot.indices[entry];
            for (; next < old.size && old.indices[next] < column; next++) {
                result.add(old.indices[next], old.values[next]);
            }
            boolean fills = next == old.size || old.indices[next] != column;
            long value = field.subtract(fills ? 0 : old.values[next++], field.multiply(multiple, pivot.values[entry]));
            if (fills) {
                noteEntry(row, column);
            }
            if (value == 0) {
                counts[column]--;
            } else {
                result.add(column, value);
            }
        }
        for (; next < old.size; next++) {
            result.add(old.indices[next], old.values[next]);
        }
        return result;
    }
}
