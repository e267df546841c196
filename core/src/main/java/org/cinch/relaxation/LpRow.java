package org.cinch.relaxation;

import org.cinch.numerics.Row;

/** A row that can enter and leave the LP. Warm starts refer to it by identity, so it outlives its stay. */
public final class LpRow {
    /** The depth of a row that holds in the whole tree. */
    public static final int GLOBAL = 0;

    static final int ABSENT = -1;

    private final Row row;
    private final int depth;
    private final boolean removable;
    private final double weight;
    int position = ABSENT;
    int age;

    /**
     * Makes a row that is not yet in the LP.
     *
     * @param depth the depth of the node in whose subtree it holds
     * @param removable whether it may leave the LP for being slack
     */
    public LpRow(Row row, int depth, boolean removable) {
        this.row = row;
        this.depth = depth;
        this.removable = removable;
        double sum = 0;
        for (int position = 0; position < row.size(); position++) {
            sum += Math.abs(row.coefficient(position));
        }
        weight = sum;
    }

    public Row row() {
        return row;
    }

    public int depth() {
        return depth;
    }

    public boolean isInLp() {
        return position != ABSENT;
    }

    /** The sum of the coefficients' magnitudes. */
    double weight() {
        return weight;
    }

    public boolean isRemovable() {
        return removable;
    }
}
