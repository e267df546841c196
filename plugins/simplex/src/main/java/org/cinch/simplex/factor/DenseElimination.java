package org.cinch.simplex.factor;

import static org.cinch.simplex.factor.ActiveLines.NONE;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;

/**
 * Finishes an elimination whose remainder has filled in, by partial pivoting on plain arrays that the compiler can
 * vectorise. The factors that it writes are sparse like the rest.
 */
final class DenseElimination {
    private static final int PIVOTS_PER_POLL = 64;

    private final Effort effort;
    private final double smallestPivot;

    /** One array per column. The rows without a pivot are kept at the front. */
    private double[][] block = new double[0][];

    private int[] rowAt = new int[0];
    private int[] columnAt = new int[0];
    private int[] placeOfRow = new int[0];

    DenseElimination(Effort effort, double smallestPivot) {
        this.smallestPivot = smallestPivot;
        this.effort = effort;
    }

    /** Adds the pivots of the filed lines to the factor. Returns false if it was stopped. */
    boolean eliminate(ActiveLines rows, int height, ActiveLines columns, int width, Factor factor) {
        effort.use(Technique.DENSE_ELIMINATION);
        load(rows, height, columns, width);
        int remaining = height;
        for (int step = 0; step < width && remaining > 0; step++) {
            if ((step + 1) % PIVOTS_PER_POLL == 0 && effort.isStopRequested()) {
                return false;
            }
            int place = largest(block[step], remaining);
            if (Math.abs(block[step][place]) >= smallestPivot) {
                pivot(step, width, place, --remaining, factor);
            }
        }
        return true;
    }

    /** Short columns come first, which keeps some sparsity. */
    private void load(ActiveLines rows, int height, ActiveLines columns, int width) {
        if (columnAt.length < width || rowAt.length < height) {
            rowAt = new int[height + height / 4];
            columnAt = new int[width + width / 4];
            block = new double[columnAt.length][rowAt.length];
        }
        if (placeOfRow.length < rows.start.length) {
            placeOfRow = new int[rows.start.length];
        }
        list(rows, height, rowAt);
        list(columns, width, columnAt);
        for (int place = 0; place < height; place++) {
            placeOfRow[rowAt[place]] = place;
        }
        for (int step = 0; step < width; step++) {
            int column = columnAt[step];
            Arrays.fill(block[step], 0, height, 0);
            for (int entry = columns.start[column], end = entry + columns.length[column]; entry < end; entry++) {
                block[step][placeOfRow[columns.index[entry]]] = columns.value[entry];
            }
        }
        effort.spend((long) height * width);
    }

    private static void list(ActiveLines lines, int count, int[] target) {
        int listed = 0;
        for (int length = 0; listed < count; length++) {
            for (int line = lines.first[length]; line != NONE; line = lines.next[line]) {
                target[listed++] = line;
            }
        }
    }

    private static int largest(double[] column, int height) {
        int best = 0;
        for (int place = 1; place < height; place++) {
            if (Math.abs(column[place]) > Math.abs(column[best])) {
                best = place;
            }
        }
        return best;
    }

    private void pivot(int step, int width, int place, int last, Factor factor) {
        double[] multipliers = block[step];
        double pivot = multipliers[place];
        int row = rowAt[place];
        multipliers[place] = multipliers[last];
        rowAt[place] = rowAt[last];
        for (int other = 0; other < last; other++) {
            multipliers[other] /= pivot;
            if (Math.abs(multipliers[other]) > Factor.NEGLIGIBLE) {
                factor.lower.add(rowAt[other], row, multipliers[other]);
            }
        }
        for (int later = step + 1; later < width; later++) {
            double[] column = block[later];
            double upper = column[place];
            column[place] = column[last];
            if (Math.abs(upper) > Factor.NEGLIGIBLE) {
                factor.upper.add(row, columnAt[later], upper);
                subtract(column, upper, multipliers, last);
            }
        }
        factor.addPivot(row, columnAt[step], pivot);
        effort.spend((long) (width - step) * (4 + last / 4));
    }

    private static void subtract(double[] target, double multiple, double[] source, int length) {
        for (int place = 0; place < length; place++) {
            target[place] -= multiple * source[place];
        }
    }
}
