package org.cinch.barrier.dense;

/**
 * Multiplies four rows by a packed strip of eight columns, with the sums in registers. All kernels give the same bits.
 */
public interface TileKernel {
    /** The rows of a tile. */
    int ROWS = 4;

    /** The columns of a tile. The compiler lifts range checks out of a loop only if its stride is a power of two. */
    int COLUMNS = 8;

    /**
     * Sets a tile to the product.
     *
     * @param left holds the four rows, each of {@code depth} values, from {@code leftAt} on and {@code stride} apart
     * @param strip holds {@code depth} rows of eight values, from {@code stripAt} on
     * @param columns how many columns are wanted; the others of the eight may change too
     * @param tile four rows of eight values
     */
    void multiply(
            double[] left, int leftAt, int stride, int depth, double[] strip, int stripAt, int columns, double[] tile);

    /** Subtracts a tile from four rows that begin at a place and are a stride apart. */
    void subtract(double[] tile, double[] target, int targetAt, int stride);
}
