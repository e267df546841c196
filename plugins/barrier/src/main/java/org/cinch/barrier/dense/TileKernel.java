package org.cinch.barrier.dense;

/** Multiplies four rows by a packed strip of twelve columns, with the sums in registers. */
public interface TileKernel {
    /** The rows of a tile. */
    int ROWS = 4;

    /** The columns of a tile. */
    int COLUMNS = 12;

    /**
     * Subtracts the product from a tile.
     *
     * @param left holds the four rows, each of {@code depth} values, from {@code leftAt} on and {@code stride} apart
     * @param strip holds {@code depth} rows of twelve values, from {@code stripAt} on
     * @param columns how many columns are wanted; the others of the twelve may change too
     * @param tile holds the tile's rows, from {@code tileAt} on and {@code tileStride} apart
     */
    void subtract(
            double[] left,
            int leftAt,
            int stride,
            int depth,
            double[] strip,
            int stripAt,
            int columns,
            double[] tile,
            int tileAt,
            int tileStride);

    /** About how many of this kernel's flops take as long as one visit to a nonzero of a sparse matrix. */
    int flopsPerVisit();
}
