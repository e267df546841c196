package org.cinch.postsolve;

import java.util.List;
import org.cinch.presolve.MatrixLine;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The new indices of the rows or columns that have stayed, which keep their order. */
public final class Numbering {
    private final int[] later;
    private final IntArrayList earlier = new IntArrayList();

    /** Numbers the lines that are not removed or, if so asked, all. */
    public Numbering(List<? extends MatrixLine> lines, boolean withRemoved) {
        later = new int[lines.size()];
        for (MatrixLine line : lines) {
            boolean stays = withRemoved || !line.isRemoved();
            later[line.index()] = stays ? earlier.size() : -1;
            if (stays) {
                earlier.add(line.index());
            }
        }
    }

    /** The new index of an earlier line, or -1 if it has none. */
    public int later(int index) {
        return later[index];
    }

    int earlier(int index) {
        return earlier.get(index);
    }

    int earlierCount() {
        return later.length;
    }

    /** Values by the earlier indices, with zero for what was removed. */
    double[] scatter(double[] values) {
        double[] scattered = new double[later.length];
        for (int index = 0; index < earlier.size(); index++) {
            scattered[earlier.get(index)] = values[index];
        }
        return scattered;
    }

    double[] gather(double[] values) {
        double[] gathered = new double[earlier.size()];
        for (int index = 0; index < gathered.length; index++) {
            gathered[index] = values[earlier.get(index)];
        }
        return gathered;
    }
}
