package org.cinch.barrier.dense;

/**
 * The kernel for any JVM. It takes two columns at a time: eight sums and their operands fit sixteen registers. It avoids
 * {@link Math#fma}, which is a thousand times slower on a processor without that instruction.
 */
public final class ScalarKernel implements TileKernel {
    /** The kernel has no state. */
    public ScalarKernel() {}

    @Override
    public void subtract(
            double[] left,
            int leftAt,
            int stride,
            int depth,
            double[] strip,
            int stripAt,
            int columns,
            double[] tile,
            int tileAt,
            int tileStride) {
        for (int column = 0; column < columns; column += 2) {
            subtractPair(left, leftAt, stride, depth, strip, stripAt + column, tile, tileAt + column, tileStride);
        }
    }

    private static void subtractPair(
            double[] left,
            int leftAt,
            int stride,
            int depth,
            double[] strip,
            int stripAt,
            double[] tile,
            int tileAt,
            int tileStride) {
        int row1 = leftAt + stride;
        int row2 = row1 + stride;
        int row3 = row2 + stride;
        double sum00 = 0;
        double sum01 = 0;
        double sum10 = 0;
        double sum11 = 0;
        double sum20 = 0;
        double sum21 = 0;
        double sum30 = 0;
        double sum31 = 0;
        for (int step = 0; step < depth; step++) {
            double right0 = strip[stripAt + COLUMNS * step];
            double right1 = strip[stripAt + COLUMNS * step + 1];
            double factor = left[leftAt + step];
            sum00 += factor * right0;
            sum01 += factor * right1;
            factor = left[row1 + step];
            sum10 += factor * right0;
            sum11 += factor * right1;
            factor = left[row2 + step];
            sum20 += factor * right0;
            sum21 += factor * right1;
            factor = left[row3 + step];
            sum30 += factor * right0;
            sum31 += factor * right1;
        }
        tile[tileAt] -= sum00;
        tile[tileAt + 1] -= sum01;
        tile[tileAt + tileStride] -= sum10;
        tile[tileAt + tileStride + 1] -= sum11;
        tile[tileAt + 2 * tileStride] -= sum20;
        tile[tileAt + 2 * tileStride + 1] -= sum21;
        tile[tileAt + 3 * tileStride] -= sum30;
        tile[tileAt + 3 * tileStride + 1] -= sum31;
    }

    @Override
    public int flopsPerVisit() {
        return 8;
    }
}
