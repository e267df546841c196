package org.cinch.cut;

import java.util.Arrays;
import org.cinch.effort.Meter;
import org.cinch.numerics.SparseVector;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The cuts chosen so far in a round, stored by column, so that comparing a candidate costs only what they share. */
final class ChosenCuts {
    private static final int END = -1;

    private final Meter meter;
    private final int[] firstEntry;
    private final IntArrayList usedColumns = new IntArrayList();
    private final IntArrayList nextEntry = new IntArrayList();
    private final IntArrayList entryCuts = new IntArrayList();
    private final DoubleArrayList entryValues = new DoubleArrayList();
    private SparseVector products = new SparseVector(0);
    private int count;

    ChosenCuts(int columnCount, Meter meter) {
        this.meter = meter;
        this.firstEntry = new int[columnCount];
        Arrays.fill(firstEntry, END);
    }

    void clear(int mostCuts) {
        for (int position = 0; position < usedColumns.size(); position++) {
            firstEntry[usedColumns.get(position)] = END;
        }
        usedColumns.clear();
        nextEntry.clear();
        entryCuts.clear();
        entryValues.clear();
        count = 0;
        if (products.dimension() < mostCuts) {
            products = new SparseVector(2 * mostCuts);
        }
    }

    void add(Cut cut) {
        for (int position = 0; position < cut.row.size(); position++) {
            int column = cut.row.column(position);
            if (firstEntry[column] == END) {
                usedColumns.add(column);
            }
            nextEntry.add(firstEntry[column]);
            entryCuts.add(count);
            entryValues.add(cut.row.coefficient(position) / cut.norm);
            firstEntry[column] = nextEntry.size() - 1;
        }
        count++;
    }

    /** The greatest cosine between a cut and a chosen one, or 0 if none is positive. */
    double parallelism(Cut cut) {
        long work = cut.row.size();
        for (int position = 0; position < cut.row.size(); position++) {
            double coefficient = cut.row.coefficient(position);
            for (int entry = firstEntry[cut.row.column(position)]; entry != END; entry = nextEntry.get(entry)) {
                products.add(entryCuts.get(entry), coefficient * entryValues.get(entry));
                work++;
            }
        }
        meter.charge(work);
        double greatest = 0;
        for (int position = 0; position < products.size(); position++) {
            greatest = Math.max(greatest, products.get(products.index(position)));
        }
        products.clear();
        return greatest / cut.norm;
    }
}
