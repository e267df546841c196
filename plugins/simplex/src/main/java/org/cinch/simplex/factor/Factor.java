package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

/**
 * A basis matrix as {@code L U} with Forrest-Tomlin updates, solved in both directions.
 *
 * <p>Everything is numbered by <em>slot</em>, the rank of a pivot, so both factors are literally triangular. A sparse
 * solve therefore needs no graph search: it walks a bit set of the touched slots in order.
 *
 * <p>An update only appends. It retires the leaving column's slot by zeroing its inverse pivot, which makes the stale
 * entries of that row and column harmless, and opens a new last slot. That slot's column is the spike {@code L^-1 a}.
 * Its row is the combination {@code e U^-1} of the old rows, which is zero in all the other columns. Undoing updates is
 * thus a {@link #truncate}.
 */
public final class Factor {
    /** Magnitudes up to this count as zero. */
    static final double NEGLIGIBLE = 1e-14;

    private static final int MAX_UPDATES = 500;

    final Lines lowerColumns = new Lines();
    final Lines lowerRows = new Lines();

    /** The columns of the factorisation, then the spike of each update. */
    final Lines upperColumns = new Lines();

    final Lines upperRows = new Lines();
    final Lines rowEtas = new Lines();

    int dimension;

    /** The first slots whose columns in L and in U are not empty. */
    int firstLowerSlot;

    int firstUpperSlot;

    int[] slotOfRow = new int[0];
    int[] rowOfSlot = new int[0];
    int[] slotOfPosition = new int[0];
    int[] positionOfSlot = new int[0];
    double[] inversePivot = new double[0];

    /** By update. */
    int[] retiredSlot = new int[0];

    private double[] retiredInversePivot = new double[0];
    private int updateLimit;

    private final Effort effort;
    private final Workspace workspace;
    private final Workspace secondWorkspace;
    private final ForwardSolver forward;
    private final BackwardSolver backward;

    /** An empty factorisation, for a {@link Factorizer} to fill. */
    public Factor(Effort effort) {
        this.effort = effort;
        this.workspace = new Workspace(effort);
        this.secondWorkspace = new Workspace(effort);
        this.forward = new ForwardSolver(this, workspace, secondWorkspace);
        this.backward = new BackwardSolver(this, workspace);
    }

    void begin(int rows) {
        dimension = rows;
        updateLimit = Math.min(MAX_UPDATES, 50 + rows / 2);
        if (slotOfRow.length < rows + updateLimit) {
            int capacity = rows + rows / 4 + updateLimit;
            slotOfRow = new int[capacity];
            rowOfSlot = new int[capacity];
            slotOfPosition = new int[capacity];
            positionOfSlot = new int[capacity];
            inversePivot = new double[capacity];
            retiredSlot = new int[capacity];
            retiredInversePivot = new double[capacity];
        }
        workspace.resize(rows, slotOfRow.length);
        secondWorkspace.resize(rows, slotOfRow.length);
        lowerColumns.truncate(0);
        upperRows.truncate(0);
        rowEtas.truncate(0);
    }

    /** Closes the open column of L, indexed by row, and the open row of U, indexed by position. */
    void addPivot(int row, int position, double pivot) {
        int slot = rank();
        rowOfSlot[slot] = row;
        positionOfSlot[slot] = position;
        inversePivot[slot] = 1 / pivot;
        lowerColumns.close();
        upperRows.close();
    }

    void finish() {
        for (int slot = 0; slot < dimension; slot++) {
            slotOfRow[rowOfSlot[slot]] = slot;
            slotOfPosition[positionOfSlot[slot]] = slot;
        }
        lowerColumns.renumber(slotOfRow);
        upperRows.renumber(slotOfPosition);
        lowerRows.transpose(lowerColumns, dimension);
        upperColumns.transpose(upperRows, dimension);
        firstLowerSlot = firstNonEmpty(lowerColumns);
        firstUpperSlot = firstNonEmpty(upperColumns);
        effort.spend(4L * dimension + 3L * (lowerColumns.entries() + upperRows.entries()));
    }

    private static int firstNonEmpty(Lines lines) {
        int line = 0;
        while (line < lines.count() && lines.length(line) == 0) {
            line++;
        }
        return line;
    }

    /** The number of slots, the retired ones included. */
    int slots() {
        return dimension + updates();
    }

    /** The number of pivots that the factorisation found. */
    public int rank() {
        return upperRows.count();
    }

    /** The row of a pivot below the {@link #rank()}. */
    public int pivotRow(int slot) {
        return rowOfSlot[slot];
    }

    /** The position of a pivot below the {@link #rank()}. */
    public int pivotPosition(int slot) {
        return positionOfSlot[slot];
    }

    /** The number of updates since the factorisation. */
    public int updates() {
        return rowEtas.count();
    }

    /** The share of the room for updates that is taken; at 1 there can be no more. */
    public double fullness() {
        return (double) updates() / updateLimit;
    }

    /** The visits that the updates add to a solve. */
    public int updateBurden() {
        return rowEtas.entries() + upperColumns.entries() - upperRows.entries() + 4 * updates();
    }

    /** Replaces {@code b}, indexed by row, with {@code B^-1 b}, indexed by position. */
    public void solve(IndexedVector vector) {
        forward.solve(vector, false);
    }

    /** As {@link #solve}, for the column that the next {@link #update} brings in. */
    public void solveEntering(IndexedVector vector) {
        forward.solve(vector, true);
    }

    /** Does both {@link #solveEntering(IndexedVector)} and, for another vector, {@link #solve}. */
    public void solveEntering(IndexedVector vector, IndexedVector other) {
        forward.solvePair(vector, other);
    }

    /** Replaces {@code c}, indexed by position, with {@code c B^-1}, indexed by row. */
    public void solveTransposed(IndexedVector vector) {
        backward.solve(vector, false);
    }

    /** Sets the vector to the row of {@code B^-1} at the position that the next {@link #update} replaces. */
    public void solveLeaving(int position, IndexedVector vector) {
        vector.clear();
        vector.put(position, 1);
        backward.solve(vector, true);
    }

    /** Replaces the last leaving column by the last entering one, whose solution had this pivot at the position. */
    public void update(int position, double pivot) {
        int update = updates();
        int retired = slotOfPosition[position];
        int slot = dimension + update;
        retiredSlot[update] = retired;
        retiredInversePivot[update] = inversePivot[retired];
        inversePivot[retired] = 0;
        inversePivot[slot] = 1 / pivot;
        slotOfPosition[position] = slot;
        positionOfSlot[slot] = position;
        upperColumns.close();
        rowEtas.close();
    }

    /** Undoes all updates but the first few. */
    public void truncate(int kept) {
        for (int update = updates() - 1; update >= kept; update--) {
            int revived = retiredSlot[update];
            inversePivot[revived] = retiredInversePivot[update];
            slotOfPosition[positionOfSlot[revived]] = revived;
        }
        rowEtas.truncate(kept);
        upperColumns.truncate(dimension + kept);
    }
}
