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
 * <p>An update only appends. It retires the leaving column's slot by zeroing its inverse pivot and its lines, which
 * makes the stale entries in other lines harmless, and opens a new last slot. That slot's column is the spike {@code
 * L^-1 a}. Its row is the combination {@code e U^-1} of the old rows, which is zero in all the other columns. Undoing
 * updates is thus a {@link #truncate}.
 */
public final class Factor {
    /** Magnitudes up to this count as zero. */
    static final double NEGLIGIBLE = 1e-14;

    /** The most updates; more only on a large basis, up to a share of its rows. */
    private static final int USUAL_UPDATES = 500;

    private static final int MOST_UPDATES = 4000;
    private static final int ROWS_PER_UPDATE = 8;

    /** Below so many updates, their products cost too little to be worth a {@link SlotIndex}. */
    static final int INDEXED_UPDATES = 32;

    /** Following a link costs as much as so many entries of a product. */
    static final int LINK_COST = 2;

    /** What the elimination has found: L by row and pivot row, U by row and position. */
    final Entries lower = new Entries();

    final Entries upper = new Entries();

    final Triangle lowerColumns = new Triangle(1);
    final Triangle lowerRows = new Triangle(-1);

    /** Each line of U is divided by its own pivot, so a solve scales by the inverse pivots after its sweep. */
    final Triangle upperColumns = new Triangle(-1);

    final Triangle upperRows = new Triangle(1);

    /** One line per update. */
    final Lines spikes = new Lines();

    final Lines rowEtas = new Lines();
    final SlotIndex spikesBySlot = new SlotIndex(spikes);
    final SlotIndex rowEtasBySlot = new SlotIndex(rowEtas);

    /** What the solves since the last call of {@link #takeUpdateBurden} have spent on the updates. */
    long updateVisits;

    int dimension;

    /** The columns with one entry, mostly those of activities, have the slots below this. The rest is the kernel. */
    int units;

    int[] slotOfRow = new int[0];
    int[] rowOfSlot = new int[0];
    int[] slotOfPosition = new int[0];
    int[] positionOfSlot = new int[0];
    double[] inversePivot = new double[0];

    /** By update. */
    int[] retiredSlot = new int[0];

    private double[] retiredInversePivot = new double[0];
    private int updateLimit;
    private int rank;

    private final Effort effort;
    private final Workspace workspace;
    private final ForwardSolver forward;
    private final BackwardSolver backward;

    /** An empty factorisation, for a {@link Factorizer} to fill. */
    public Factor(Effort effort) {
        this.effort = effort;
        this.workspace = new Workspace();
        this.forward = new ForwardSolver(this, workspace, effort);
        this.backward = new BackwardSolver(this, workspace, effort);
    }

    void begin(int rows) {
        dimension = rows;
        updateLimit = Math.min(Math.max(USUAL_UPDATES, rows / ROWS_PER_UPDATE), Math.min(MOST_UPDATES, 50 + rows / 2));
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
        workspace.resize(slotOfRow.length);
        rank = 0;
        lower.size = 0;
        upper.size = 0;
        spikesBySlot.truncate(0);
        rowEtasBySlot.truncate(0);
    }

    void addPivot(int row, int position, double pivot) {
        rowOfSlot[rank] = row;
        positionOfSlot[rank] = position;
        inversePivot[rank++] = 1 / pivot;
    }

    void finish() {
        for (int slot = 0; slot < dimension; slot++) {
            slotOfRow[rowOfSlot[slot]] = slot;
            slotOfPosition[positionOfSlot[slot]] = slot;
        }
        lower.renumber(slotOfRow, slotOfRow);
        upper.renumber(slotOfRow, slotOfPosition);
        lowerColumns.build(lower.column, lower.row, lower.value, lower.size, units, dimension);
        lowerRows.build(lower.row, lower.column, lower.value, lower.size, units, dimension);
        upperColumns.build(upper.column, upper.row, upper.value, upper.size, units, dimension);
        upperRows.build(upper.row, upper.column, upper.value, upper.size, 0, dimension);
        upperColumns.scale(inversePivot);
        upperRows.scale(inversePivot);
        effort.spend(2L * dimension + 4L * (lower.size + upper.size));
    }

    /** The number of slots, the retired ones included. */
    int slots() {
        return dimension + updates();
    }

    /** The number of pivots that the factorisation found. */
    public int rank() {
        return rank;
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

    /** The visits that the updates have added to the last pivot: by their size, unless its solves skipped most. */
    public long takeUpdateBurden() {
        long bySize = rowEtas.entries() + spikes.entries() + 12L * updates();
        long burden = updates() < INDEXED_UPDATES ? bySize : Math.min(bySize, 2 * updateVisits);
        updateVisits = 0;
        return burden;
    }

    /** Replaces {@code b}, indexed by row, with {@code B^-1 b}, indexed by position. */
    public void solve(IndexedVector vector) {
        forward.solve(vector, false);
    }

    /** As {@link #solve}, for the column that the next {@link #update} brings in. */
    public void solveEntering(IndexedVector vector) {
        forward.solve(vector, true);
    }

    /** Writes the elements of {@code B^-1 b} at the positions that a pattern lists, in the order of that list. */
    public void sample(IndexedVector vector, IndexedVector pattern, double[] samples) {
        forward.sample(vector, pattern, samples);
    }

    /** As {@link #solveEntering}, and then {@link #sample} with the solution as the pattern. */
    public void solveEntering(IndexedVector column, IndexedVector sampled, double[] samples) {
        forward.solveAndSample(column, sampled, samples);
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
        upperColumns.retire(retired);
        upperRows.retire(retired);
        spikes.close();
        rowEtas.close();
    }

    /** Undoes all updates but the first few. */
    public void truncate(int kept) {
        for (int update = updates() - 1; update >= kept; update--) {
            int revived = retiredSlot[update];
            inversePivot[revived] = retiredInversePivot[update];
            slotOfPosition[positionOfSlot[revived]] = revived;
            upperColumns.revive(revived);
            upperRows.revive(revived);
        }
        rowEtasBySlot.truncate(kept);
        spikesBySlot.truncate(kept);
    }
}
