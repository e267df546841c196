package org.cinch.mip.cut.lp;

import java.util.function.IntToDoubleFunction;
import org.cinch.numerics.Row;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The rows that the LP solution meets with equality, and for each loose flow those among them that contain it. */
public final class TightRows {
    public static final int END = -1;

    private final SeparationLp lp;
    private final IntToDoubleFunction measure;
    private final IntArrayList rows = new IntArrayList();
    private final double[] looseness;
    private final int[] firstEntry;
    private final IntArrayList nextEntry = new IntArrayList();
    private final IntArrayList entryRows = new IntArrayList();
    private final DoubleArrayList entryCoefficients = new DoubleArrayList();

    /** Takes a measure of how far a column is from its bounds, which is 0 for one that is not to be cancelled. */
    public TightRows(SeparationLp lp, IntToDoubleFunction measure) {
        this.lp = lp;
        this.measure = measure;
        looseness = new double[lp.columnCount()];
        firstEntry = new int[lp.columnCount()];
    }

    /** Reads the first rows of the LP. */
    public void refresh(int rowCount) {
        for (int column = 0; column < looseness.length; column++) {
            looseness[column] = measure.applyAsDouble(column);
            firstEntry[column] = END;
        }
        rows.clear();
        nextEntry.clear();
        entryRows.clear();
        entryCoefficients.clear();
        for (int index = 0; index < rowCount; index++) {
            if (lp.distance(lp.slack(index)) <= SeparationLp.TIGHT) {
                add(index, lp.row(index));
            }
        }
    }

    private void add(int index, Row row) {
        rows.add(index);
        lp.charge(row.size());
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (looseness[column] > SeparationLp.TIGHT) {
                nextEntry.add(firstEntry[column]);
                firstEntry[column] = entryRows.size();
                entryRows.add(index);
                entryCoefficients.add(row.coefficient(position));
            }
        }
    }

    public int count() {
        return rows.size();
    }

    public int row(int position) {
        return rows.get(position);
    }

    /** How far a column is from its bounds, which is what it costs a cut to keep it. */
    public double looseness(int column) {
        return looseness[column];
    }

    public int firstEntry(int column) {
        return firstEntry[column];
    }

    public int nextEntry(int entry) {
        return nextEntry.get(entry);
    }

    public int entryRow(int entry) {
        return entryRows.get(entry);
    }

    public double entryCoefficient(int entry) {
        return entryCoefficients.get(entry);
    }
}
