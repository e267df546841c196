package org.cinch.barrier;

import java.util.Arrays;

/** Power-of-two scales for the rows and columns: passes of geometric means, then equilibration. */
final class Scaling {
    private static final int GEOMETRIC_PASSES = 2;
    private static final int LARGEST_EXPONENT = 20;

    /** One stray tiny coefficient must not blow up the rest of its line. */
    private static final double SMALLEST_SHARE = 1e-6;

    /** What each row and column is multiplied by. */
    final double[] row;

    final double[] column;

    private final SparseColumns matrix;

    Scaling(QuadraticProgram program) {
        matrix = program.matrix();
        row = new double[matrix.rows()];
        column = new double[matrix.columns()];
        Arrays.fill(row, 1);
        Arrays.fill(column, 1);
        boolean changed = true;
        for (int pass = 0; pass < GEOMETRIC_PASSES && changed; pass++) {
            changed = scaleRows(false);
            changed |= scaleColumns(false);
        }
        if (changed) {
            scaleRows(true);
            scaleColumns(true);
        }
    }

    private boolean scaleRows(boolean equilibrate) {
        double[] smallest = new double[row.length];
        double[] largest = new double[row.length];
        Arrays.fill(smallest, Double.MAX_VALUE);
        for (int index = 0; index < column.length; index++) {
            widenRanges(index, smallest, largest);
        }
        boolean changed = false;
        for (int index = 0; index < row.length; index++) {
            double scale = inverseOfMean(equilibrate ? largest[index] : smallest[index], largest[index]);
            changed |= scale != row[index];
            row[index] = scale;
        }
        return changed;
    }

    private void widenRanges(int index, double[] smallest, double[] largest) {
        int[] rows = matrix.index();
        double[] values = matrix.value();
        int end = matrix.start()[index + 1];
        for (int entry = matrix.start()[index]; entry < end; entry++) {
            double magnitude = Math.abs(values[entry]) * column[index];
            if (magnitude < smallest[rows[entry]]) {
                smallest[rows[entry]] = magnitude;
            }
            if (magnitude > largest[rows[entry]]) {
                largest[rows[entry]] = magnitude;
            }
        }
    }

    private boolean scaleColumns(boolean equilibrate) {
        boolean changed = false;
        for (int index = 0; index < column.length; index++) {
            double scale = columnScale(index, equilibrate);
            changed |= scale != column[index];
            column[index] = scale;
        }
        return changed;
    }

    private double columnScale(int index, boolean equilibrate) {
        int[] rows = matrix.index();
        double[] values = matrix.value();
        double smallest = Double.MAX_VALUE;
        double largest = 0;
        int end = matrix.start()[index + 1];
        for (int entry = matrix.start()[index]; entry < end; entry++) {
            double magnitude = Math.abs(values[entry]) * row[rows[entry]];
            smallest = magnitude < smallest ? magnitude : smallest;
            largest = magnitude > largest ? magnitude : largest;
        }
        return inverseOfMean(equilibrate ? largest : smallest, largest);
    }

    private static double inverseOfMean(double smallest, double largest) {
        if (largest == 0) {
            return 1;
        }
        int exponent = Math.getExponent(Math.sqrt(2 * Math.max(smallest, SMALLEST_SHARE * largest) * largest));
        return Math.scalb(1.0, -Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }
}
