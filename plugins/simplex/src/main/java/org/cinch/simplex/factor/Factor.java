package org.cinch.simplex.factor;

import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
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
    private static final double SPARSE_DENSITY = 0.2;
    private static final double DENSITY_MEMORY = 0.9;

    final Lines lowerColumns = new Lines();
    final Lines upperRows = new Lines();
    private final Lines lowerRows = new Lines();
    private final Lines upperColumns = new Lines();
    private final Lines rowEtas = new Lines();
    private final Effort effort;

    private int dimension;
    private int updateLimit;
    private int firstLowerSlot;
    private int[] slotOfRow = new int[0];
    private int[] rowOfSlot = new int[0];
    private int[] slotOfPosition = new int[0];
    private int[] positionOfSlot = new int[0];
    private double[] inversePivot = new double[0];
    private int[] retiredSlot = new int[0];
    private double[] retiredInversePivot = new double[0];

    /** Both are all zero between solves. */
    private double[] work = new double[0];

    private long[] marks = new long[0];

    /** An empty factorisation, for a {@link Factorizer} to fill. */
    public Factor(Effort effort) {
        this.effort = effort;
    }

    void begin(int rows) {
        dimension = rows;
        updateLimit = Math.min(MAX_UPDATES, 50 + rows / 2);
        if (slotOfRow.length < rows || work.length < rows + updateLimit) {
            int capacity = rows + rows / 4 + updateLimit;
            slotOfRow = new int[capacity];
            rowOfSlot = new int[capacity];
            slotOfPosition = new int[capacity];
            positionOfSlot = new int[capacity];
            inversePivot = new double[capacity];
            retiredSlot = new int[capacity];
            retiredInversePivot = new double[capacity];
            work = new double[capacity];
            marks = new long[(capacity >> 6) + 1];
        }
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
        firstLowerSlot = 0;
        while (firstLowerSlot < dimension && lowerColumns.length(firstLowerSlot) == 0) {
            firstLowerSlot++;
        }
        effort.spend(4L * dimension + 3L * (lowerColumns.entries() + upperRows.entries()));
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
        forward(vector, false);
    }

    /** As {@link #solve}, for the column that the next {@link #update} brings in. */
    public void solveEntering(IndexedVector vector) {
        forward(vector, true);
    }

    /** Replaces {@code c}, indexed by position, with {@code c B^-1}, indexed by row. */
    public void solveTransposed(IndexedVector vector) {
        backward(vector, false);
    }

    /** Sets the vector to the row of {@code B^-1} at the position that the next {@link #update} replaces. */
    public void solveLeaving(int position, IndexedVector vector) {
        vector.clear();
        vector.put(position, 1);
        backward(vector, true);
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

    private void forward(IndexedVector vector, boolean keepSpike) {
        boolean sparse = isSparse(vector);
        load(vector, slotOfRow, sparse);
        int visits = sparse ? lowerSparse() : lowerDense();
        visits += applyRowEtas(sparse);
        if (keepSpike) {
            record(upperColumns, sparse);
        }
        visits += sparse ? upperSparse(vector) : upperDense(vector);
        account(vector, visits, sparse);
    }

    private void backward(IndexedVector vector, boolean keepEta) {
        boolean sparse = isSparse(vector);
        int first = vector.size == 1 ? slotOfPosition[vector.index[0]] : 0;
        load(vector, slotOfPosition, sparse);
        int visits = sparse ? upperTransposedSparse(first) : upperTransposedDense(first);
        visits += spikesTransposed(first, sparse);
        if (keepEta) {
            record(rowEtas, sparse);
        }
        visits += rowEtasTransposed(sparse);
        visits += sparse ? lowerTransposedSparse(vector) : lowerTransposedDense(vector);
        account(vector, visits, sparse);
    }

    private boolean isSparse(IndexedVector vector) {
        return vector.density < SPARSE_DENSITY && vector.size < SPARSE_DENSITY * dimension;
    }

    private void account(IndexedVector result, int visits, boolean sparse) {
        double density = (double) result.size / Math.max(1, dimension);
        result.density = DENSITY_MEMORY * result.density + (1 - DENSITY_MEMORY) * density;
        effort.spend((long) visits + 3 * result.size + (sparse ? dimension >> 5 : dimension));
        effort.use(sparse ? Technique.SPARSE_SOLVE : Technique.DENSE_SOLVE);
    }

    private void load(IndexedVector vector, int[] slotOf, boolean sparse) {
        for (int entry = 0; entry < vector.size; entry++) {
            int at = vector.index[entry];
            int slot = slotOf[at];
            work[slot] = vector.value[at];
            vector.value[at] = 0;
            if (sparse) {
                marks[slot >> 6] |= 1L << slot;
            }
        }
        vector.size = 0;
    }

    /** Makes the partial solution the open line of a file. */
    private void record(Lines file, boolean sparse) {
        file.truncate(file.count());
        int slots = dimension + updates();
        if (sparse) {
            for (int word = 0; word <= slots >> 6; word++) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    recordSlot(file, (word << 6) + Long.numberOfTrailingZeros(bits));
                }
            }
        } else {
            for (int slot = 0; slot < slots; slot++) {
                recordSlot(file, slot);
            }
        }
    }

    private void recordSlot(Lines file, int slot) {
        if (Math.abs(work[slot]) > NEGLIGIBLE) {
            file.add(slot, work[slot]);
        }
    }

    private int lowerDense() {
        int visits = 0;
        for (int slot = firstLowerSlot; slot < dimension; slot++) {
            double value = work[slot];
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += lowerColumns.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int lowerSparse() {
        int visits = 0;
        for (int word = firstLowerSlot >> 6; word <= dimension >> 6; word++) {
            for (long bits = marks[word]; bits != 0; ) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                double value = work[slot];
                if (Math.abs(value) > NEGLIGIBLE) {
                    visits += lowerColumns.addTo(slot, -value, work, marks);
                }
                bits = marks[word] & (-2L << slot);
            }
        }
        return visits;
    }

    private int applyRowEtas(boolean sparse) {
        for (int update = 0, updates = updates(); update < updates; update++) {
            int slot = dimension + update;
            double value = rowEtas.dot(update, work);
            work[retiredSlot[update]] = 0;
            work[slot] = value;
            if (sparse && value != 0) {
                marks[slot >> 6] |= 1L << slot;
            }
        }
        return rowEtas.entries();
    }

    private int upperDense(IndexedVector result) {
        int visits = 0;
        for (int slot = dimension + updates() - 1; slot >= 0; slot--) {
            double value = work[slot] * inversePivot[slot];
            work[slot] = 0;
            if (Math.abs(value) > NEGLIGIBLE) {
                result.put(positionOfSlot[slot], value);
                visits += upperColumns.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int upperSparse(IndexedVector result) {
        int visits = 0;
        for (int word = (dimension + updates()) >> 6; word >= 0; word--) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ (1L << slot);
                double value = work[slot] * inversePivot[slot];
                work[slot] = 0;
                if (Math.abs(value) > NEGLIGIBLE) {
                    result.put(positionOfSlot[slot], value);
                    visits += upperColumns.addTo(slot, -value, work, marks);
                }
            }
        }
        return visits;
    }

    private int upperTransposedDense(int first) {
        int visits = 0;
        for (int slot = first; slot < dimension; slot++) {
            double value = work[slot] * inversePivot[slot];
            work[slot] = value;
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += upperRows.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int upperTransposedSparse(int first) {
        int visits = 0;
        for (int word = first >> 6; word <= dimension >> 6; word++) {
            for (long bits = marks[word]; bits != 0; ) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                if (slot >= dimension) {
                    break;
                }
                double value = work[slot] * inversePivot[slot];
                work[slot] = value;
                if (Math.abs(value) > NEGLIGIBLE) {
                    visits += upperRows.addTo(slot, -value, work, marks);
                }
                bits = marks[word] & (-2L << slot);
            }
        }
        return visits;
    }

    /** The spikes have no row-wise copy, so each takes a dot product. */
    private int spikesTransposed(int first, boolean sparse) {
        int visits = 0;
        for (int slot = Math.max(first, dimension), end = dimension + updates(); slot < end; slot++) {
            if (inversePivot[slot] != 0) {
                double value = (work[slot] - upperColumns.dot(slot, work)) * inversePivot[slot];
                work[slot] = value;
                if (sparse && value != 0) {
                    marks[slot >> 6] |= 1L << slot;
                }
                visits += upperColumns.length(slot);
            }
        }
        return visits;
    }

    private int rowEtasTransposed(boolean sparse) {
        int visits = 0;
        for (int update = updates() - 1; update >= 0; update--) {
            int slot = dimension + update;
            double value = work[slot];
            work[slot] = 0;
            marks[slot >> 6] &= ~(1L << slot);
            if (Math.abs(value) > NEGLIGIBLE) {
                visits += sparse ? rowEtas.addTo(update, value, work, marks) : rowEtas.addTo(update, value, work);
            }
        }
        return visits;
    }

    private int lowerTransposedDense(IndexedVector result) {
        int visits = 0;
        for (int slot = dimension - 1; slot >= 0; slot--) {
            double value = work[slot];
            work[slot] = 0;
            if (Math.abs(value) > NEGLIGIBLE) {
                result.put(rowOfSlot[slot], value);
                visits += lowerRows.addTo(slot, -value, work);
            }
        }
        return visits;
    }

    private int lowerTransposedSparse(IndexedVector result) {
        int visits = 0;
        for (int word = dimension >> 6; word >= 0; word--) {
            for (long bits = marks[word]; bits != 0; bits = marks[word]) {
                int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                marks[word] = bits ^ (1L << slot);
                double value = work[slot];
                work[slot] = 0;
                if (Math.abs(value) > NEGLIGIBLE) {
                    result.put(rowOfSlot[slot], value);
                    visits += lowerRows.addTo(slot, -value, work, marks);
                }
            }
        }
        return visits;
    }
}
