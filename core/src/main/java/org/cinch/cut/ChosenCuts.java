package org.cinch.cut;

import java.util.Arrays;
import org.cinch.effort.Meter;
import org.cinch.numerics.SparseVector;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The cuts chosen so far in a round, stored by column, so that comparing a candidate costs only what they share. */
final class ChosenCuts {
    private static final int END = -1;

    private final Meter meter;
    private final int[] firstEntry;
    private final IntArrayList usedColumns = new IntArrayList();
    private int[] nextEntry = {};
    private int[] entryCuts = {};
    private double[] entryValues = {};
    private int entryCount;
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
        entryCount = 0;
        count = 0;
        if (products.dimension() < mostCuts) {
            products = new SparseVector(2 * mostCuts);
        }
    }

    void add(Cut cut) {
        if (nextEntry.length < entryCount + cut.row.size()) {
            nextEntry = Arrays.copyOf(nextEntry, 2 * (entryCount + cut.row.size()));
            entryCuts = Arrays.copyOf(entryCuts, nextEntry.length);
            entryValues = Arrays.copyOf(entryValues, nextEntry.length);
        }
        for (int position = 0; position < cut.row.size(); position++) {
            int column = cut.row.column(position);
            if (firstEntry[column] == END) {
                usedColumns.add(column);
            }
            nextEntry[entryCount] = firstEntry[column];
            entryCuts[entryCount] = count;
            entryValues[entryCount] = cut.row.coefficient(position) / cut.norm;
            firstEntry[column] = entryCount++;
        }
        count++;
    }

    /** The greatest cosine between a cut and a chosen one, or 0 if none is positive. */
    double parallelism(Cut cut) {
        long work = cut.row.size();
        for (int position = 0; position < cut.row.size(); position++) {
            double coefficient = cut.row.coefficient(position);
            for (int entry = firstEntry[cut.row.column(position)]; entry != END; entry = nextEntry[entry]) {
                products.add(entryCuts[entry], coefficient * entryValues[entry]);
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
