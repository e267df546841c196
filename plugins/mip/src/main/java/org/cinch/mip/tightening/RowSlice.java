package org.cinch.mip.tightening;

import org.cinch.mip.row.RowScan;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * One thread's rows. One pass finds both activities, and only a side with less slack than a term could use needs more.
 *
 * <p>The activity loop is plain Java, since it measured slower with the Vector API's gathers.
 */
final class RowSlice implements Runnable {

    private final CompressedRows rows;
    private final double[] bounds;
    private final int firstRow;
    private final int endRow;
    private final IntArrayList boundsAndTags = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    RowSlice(CompressedRows rows, double[] bounds, int firstRow, int endRow) {
        this.rows = rows;
        this.bounds = bounds;
        this.firstRow = firstRow;
        this.endRow = endRow;
    }

    @Override
    public void run() {
        boundsAndTags.clear();
        values.clear();
        for (int row = firstRow; row < endRow; row++) {
            screen(row);
        }
    }

    void report(Rounds.Candidates found) {
        for (int index = 0; index < values.size(); index++) {
            found.offer(boundsAndTags.get(2 * index), values.get(index), boundsAndTags.get(2 * index + 1));
        }
    }

    private void screen(int row) {
        int[] indices = rows.indices;
        double[] weights = rows.weights;
        double least = 0;
        double negatedMost = 0;
        for (int entry = rows.starts[row], end = rows.starts[row + 1]; entry < end; entry++) {
            least += weights[entry] * bounds[indices[entry]];
            negatedMost += weights[entry] * bounds[indices[entry] ^ 1];
        }
        screen(2 * row, negatedMost);
        screen(2 * row + 1, least);
    }

    private void screen(int tag, double activity) {
        double capacity = rows.capacities[tag];
        double widest = rows.widestSpans[tag >> 1];
        if (capacity < Double.POSITIVE_INFINITY
                && (capacity - activity < widest || widest == Double.POSITIVE_INFINITY)) {
            propagate(tag);
        }
    }

    private void propagate(int tag) {
        int flip = 1 - (tag & 1);
        int start = rows.starts[tag >> 1];
        int end = rows.starts[(tag >> 1) + 1];
        double slack = rows.capacities[tag];
        double magnitude = 0;
        int infinite = -1;
        for (int entry = start; entry < end; entry++) {
            double term = rows.weights[entry] * bounds[rows.indices[entry] ^ flip];
            if (term > Double.NEGATIVE_INFINITY) {
                slack -= term;
                magnitude += Math.abs(term);
            } else if (infinite < 0) {
                infinite = entry;
            } else {
                return;
            }
        }
        double tolerance = rows.feasibility + RowScan.ROUNDING_NOISE * magnitude;
        double error = RowScan.DATA_NOISE * magnitude;
        if (infinite >= 0) {
            limit(infinite, tag, 0, slack + error, tolerance);
        } else if (slack < -tolerance) {
            add(Rounds.INFEASIBLE, 0, tag);
        } else {
            for (int entry = start; entry < end; entry++) {
                limit(entry, tag, bounds[rows.indices[entry] ^ flip], Math.max(slack, 0) + error, tolerance);
            }
        }
    }

    private void limit(int entry, int tag, double from, double room, double tolerance) {
        int opposite = rows.indices[entry] ^ (tag & 1);
        double weight = rows.weights[entry];
        if (weight * (-bounds[opposite] - from) > room) {
            double reach =
                    rows.integer[opposite >> 1] ? Math.floor(from + (room + tolerance) / weight) : from + room / weight;
            if (-reach > bounds[opposite]) {
                add(opposite, -reach, tag);
            }
        }
    }

    private void add(int bound, double value, int tag) {
        boundsAndTags.add(bound);
        boundsAndTags.add(tag);
        values.add(value);
    }
}
