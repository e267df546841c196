package org.cinch.mip.cut.aggregation;

import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.numerics.Row;
import org.cinch.problem.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The rows that the LP solution meets with equality, and for each loose flow those among them that contain it. */
final class TightRows {
    static final int END = -1;

    private final SeparationLp lp;
    private final VariableBounds variableBounds;
    private final IntArrayList rows = new IntArrayList();
    private final double[] looseness;
    private final int[] firstEntry;
    private final IntArrayList nextEntry = new IntArrayList();
    private final IntArrayList entryRows = new IntArrayList();
    private final DoubleArrayList entryCoefficients = new DoubleArrayList();

    TightRows(SeparationLp lp, VariableBounds variableBounds) {
        this.lp = lp;
        this.variableBounds = variableBounds;
        looseness = new double[lp.columnCount()];
        firstEntry = new int[lp.columnCount()];
    }

    void refresh() {
        Problem problem = lp.search().problem();
        for (int column = 0; column < looseness.length; column++) {
            boolean flow = !lp.isInteger(column)
                    || (problem.branchingPriority(column) == Problem.IMPLIED_INTEGER && !lp.isBinary(column));
            looseness[column] = flow ? variableBounds.distance(column) : 0;
            firstEntry[column] = END;
        }
        rows.clear();
        nextEntry.clear();
        entryRows.clear();
        entryCoefficients.clear();
        for (int index = 0; index < lp.rowCount(); index++) {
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

    int count() {
        return rows.size();
    }

    int row(int position) {
        return rows.get(position);
    }

    /** How far a continuous column is from all its bounds, which is what it costs a cut to keep it. */
    double looseness(int column) {
        return looseness[column];
    }

    int firstEntry(int column) {
        return firstEntry[column];
    }

    int nextEntry(int entry) {
        return nextEntry.get(entry);
    }

    int entryRow(int entry) {
        return entryRows.get(entry);
    }

    double entryCoefficient(int entry) {
        return entryCoefficients.get(entry);
    }
}
