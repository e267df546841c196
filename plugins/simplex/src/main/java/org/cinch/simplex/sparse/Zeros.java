package org.cinch.simplex.sparse;

/** Clears arrays by copying, which is vectorised whatever the compiler makes of a loop. */
public final class Zeros {
    private static final double[] SOURCE = new double[512];

    private Zeros() {}

    /** Sets a range to zero. */
    public static void fill(double[] array, int from, int to) {
        for (int start = from; start < to; start += SOURCE.length) {
            System.arraycopy(SOURCE, 0, array, start, Math.min(SOURCE.length, to - start));
        }
    }
}
