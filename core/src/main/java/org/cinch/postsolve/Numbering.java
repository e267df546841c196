package org.cinch.postsolve;

import java.util.List;
import org.cinch.presolve.MatrixLine;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The new indices of the rows or columns that have stayed, which keep their order. */
public final class Numbering {
    private final IntArrayList later = new IntArrayList();
    private final IntArrayList earlier = new IntArrayList();

    /** Numbers the lines that are not removed or, if so asked, all. */
    public static Numbering of(List<? extends MatrixLine> lines, boolean withRemoved) {
        Numbering numbering = new Numbering();
        for (MatrixLine line : lines) {
            numbering.add(withRemoved || !line.isRemoved());
        }
        return numbering;
    }

    /** Takes note of the next earlier line. */
    public void add(boolean stays) {
        later.add(stays ? earlier.size() : -1);
        if (stays) {
            earlier.add(later.size() - 1);
        }
    }

    /** The new index of an earlier line, or -1 if it has none. */
    public int later(int index) {
        return later.get(index);
    }

    /** The earlier index of a line, or -1 for one that has come after those that have stayed. */
    public int earlier(int index) {
        return index < count() ? earlier.get(index) : -1;
    }

    /** How many have stayed. */
    public int count() {
        return earlier.size();
    }

    public int earlierCount() {
        return later.size();
    }

    /** Values by the earlier indices, with zero for what was removed. */
    double[] scatter(double[] values) {
        double[] scattered = new double[later.size()];
        for (int index = 0; index < count(); index++) {
            scattered[earlier.get(index)] = values[index];
        }
        return scattered;
    }

    /** Copies the values of the lines that have stayed to their new places, and returns the target. */
    public double[] gather(double[] values, double[] target) {
        for (int index = 0; index < count(); index++) {
            target[index] = values[earlier.get(index)];
        }
        return target;
    }
}
