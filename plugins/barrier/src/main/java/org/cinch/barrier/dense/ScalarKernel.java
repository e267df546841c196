package org.cinch.barrier.dense;

/** The kernel for any JVM. It takes two columns at a time: eight sums and their operands fit sixteen registers. */
public final class ScalarKernel implements TileKernel {
    /** Whether the processor has a fused multiply-add. */
    static final boolean FUSED = isFmaQuick();

    private static final int TRIALS = 20;
    private static final long QUICK_NANOS = 5000;

    /** The kernel has no state. */
    public ScalarKernel() {}

    @Override
    public void subtract(double[] tile, double[] target, int targetAt, int stride) {
        for (int column = 0; column < COLUMNS; column++) {
            target[targetAt + column] -= tile[column];
            target[targetAt + stride + column] -= tile[COLUMNS + column];
            target[targetAt + 2 * stride + column] -= tile[2 * COLUMNS + column];
            target[targetAt + 3 * stride + column] -= tile[3 * COLUMNS + column];
        }
    }

    @Override
    public void multiply(
            double[] left, int leftAt, int stride, int depth, double[] strip, int stripAt, int columns, double[] tile) {
        for (int column = 0; column < columns; column += 2) {
            multiplyPair(left, leftAt, stride, depth, strip, stripAt + column, tile, column);
        }
    }

    private static void multiplyPair(
            double[] left, int leftAt, int stride, int depth, double[] strip, int stripAt, double[] tile, int tileAt) {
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
            sum00 = multiplyAdd(factor, right0, sum00);
            sum01 = multiplyAdd(factor, right1, sum01);
            factor = left[row1 + step];
            sum10 = multiplyAdd(factor, right0, sum10);
            sum11 = multiplyAdd(factor, right1, sum11);
            factor = left[row2 + step];
            sum20 = multiplyAdd(factor, right0, sum20);
            sum21 = multiplyAdd(factor, right1, sum21);
            factor = left[row3 + step];
            sum30 = multiplyAdd(factor, right0, sum30);
            sum31 = multiplyAdd(factor, right1, sum31);
        }
        tile[tileAt] = sum00;
        tile[tileAt + 1] = sum01;
        tile[tileAt + COLUMNS] = sum10;
        tile[tileAt + COLUMNS + 1] = sum11;
        tile[tileAt + 2 * COLUMNS] = sum20;
        tile[tileAt + 2 * COLUMNS + 1] = sum21;
        tile[tileAt + 3 * COLUMNS] = sum30;
        tile[tileAt + 3 * COLUMNS + 1] = sum31;
    }

    private static double multiplyAdd(double first, double second, double sum) {
        return FUSED ? Math.fma(first, second, sum) : first * second + sum;
    }

    /**
     * Without the instruction, {@link Math#fma} computes in decimals. These have a thousand digits, which makes it
     * hundreds of times slower than the interpreter, so the best of some trials leaves no doubt.
     */
    private static boolean isFmaQuick() {
        double sum = 1;
        for (int trial = 0; trial < TRIALS; trial++) {
            long start = System.nanoTime();
            sum = Math.fma(Double.MIN_NORMAL, 1e-300, Math.fma(sum, 1e-300, sum));
            if (System.nanoTime() - start < QUICK_NANOS) {
                return sum > 0;
            }
        }
        return false;
    }
}
