package org.cinch.simplex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.Branchless;
import org.cinch.simplex.sparse.IndexSet;
import org.cinch.simplex.sparse.IndexedVector;
import org.cinch.simplex.sparse.Lines;

/**
 * Computes rows of the tableau for the <em>movable</em> variables: those that are nonbasic and not fixed. In its
 * row-wise copy of the matrix their entries come first, so the other variables cost nothing. Each entry is linked to
 * its twin in the other copy, which lets a variable change sides in the time of its own column.
 */
final class Pricer {
    /** Scattering along rows is slower per entry than gathering along columns. */
    private static final double SCATTER_COST = 1.5;

    /** Starting on a row or a column costs as much as so many entries. */
    private static final int LINE_COST = 6;

    private static final double NEGLIGIBLE = 1e-14;

    final IndexSet movable = new IndexSet();
    boolean[] isMovable = new boolean[0];

    /** All entries by row. */
    final Lines rows = new Lines();

    /** The last tableau row, packed. */
    int[] variable = new int[0];

    double[] coefficient = new double[0];
    int size;

    private final ScaledLp lp;
    private final Effort effort;
    private final IndexedVector sums = new IndexedVector();
    private int[] movableEnd = new int[0];
    private int[] rowEntry = new int[0];
    private int[] columnEntry = new int[0];
    private int movableEntries;

    Pricer(ScaledLp lp, Effort effort) {
        this.lp = lp;
        this.effort = effort;
    }

    /** Copies the matrix anew. */
    void rebuild(IntPredicate canMove) {
        Lines columns = lp.columns;
        reserve();
        rows.layOutTranspose(columns, lp.rows);
        movableEnd = Arrays.copyOf(rows.start, lp.rows);
        int[] unmovableStart = Arrays.copyOfRange(rows.start, 1, lp.rows + 1);
        movableEntries = 0;
        for (int owner = 0; owner < lp.variables; owner++) {
            isMovable[owner] = canMove.test(owner);
            if (isMovable[owner]) {
                movableEntries += columns.length(owner);
                distribute(owner, movableEnd, 1);
            } else {
                distribute(owner, unmovableStart, -1);
            }
        }
        sortMovable();
        effort.spend(2L * columns.entries() + 4L * lp.variables);
    }

    private void reserve() {
        movable.reset(lp.variables);
        sums.reset(lp.variables);
        if (isMovable.length < lp.variables) {
            isMovable = new boolean[lp.variables + lp.variables / 4];
            variable = new int[isMovable.length];
            coefficient = new double[isMovable.length];
        }
        int entries = lp.columns.entries();
        if (rowEntry.length < entries) {
            rowEntry = new int[entries + entries / 4];
            columnEntry = new int[rowEntry.length];
        }
    }

    /** Puts a column's entries at a border in each of their rows, which moves forwards or backwards. */
    private void distribute(int owner, int[] borders, int step) {
        Lines columns = lp.columns;
        for (int entry = columns.start[owner], end = columns.start[owner + 1]; entry < end; entry++) {
            int row = columns.index[entry];
            place(step > 0 ? borders[row]++ : --borders[row], entry, owner, columns.value[entry]);
        }
    }

    /** Makes a movable variable unmovable, or the reverse. */
    void toggle(int toggled) {
        Lines columns = lp.columns;
        boolean joins = !isMovable[toggled];
        isMovable[toggled] = joins;
        for (int entry = columns.start[toggled], end = columns.start[toggled + 1]; entry < end; entry++) {
            int row = columns.index[entry];
            int border = joins ? movableEnd[row]++ : --movableEnd[row];
            int vacated = rowEntry[entry];
            place(vacated, columnEntry[border], rows.index[border], rows.value[border]);
            place(border, entry, toggled, columns.value[entry]);
        }
        int length = columns.length(toggled);
        if (joins) {
            movable.add(toggled);
        } else {
            movable.remove(toggled);
        }
        movableEntries += joins ? length : -length;
        effort.spend(2L * length);
    }

    /** Lists the movable variables in order again, so that passes over them read memory in order. */
    void sortMovable() {
        movable.assign(isMovable, lp.variables);
    }

    private void place(int target, int twin, int owner, double value) {
        rows.index[target] = owner;
        rows.value[target] = value;
        columnEntry[target] = twin;
        rowEntry[twin] = target;
    }

    /** Computes the movable variables' coefficients in a combination of rows. */
    void price(IndexedVector multipliers) {
        int visits = 0;
        for (int entry = 0; entry < multipliers.size; entry++) {
            int row = multipliers.index[entry];
            visits += movableEnd[row] - rows.start[row];
        }
        if (SCATTER_COST * visits + LINE_COST * multipliers.size > movableEntries + LINE_COST * movable.size) {
            effort.use(Technique.COLUMN_WISE_PRICING);
            effort.spend(movableEntries + movable.size);
            priceByColumn(multipliers.value);
        } else {
            effort.use(Technique.ROW_WISE_PRICING);
            effort.spend(2L * visits + multipliers.size);
            if (2 * visits < movable.size) {
                priceSparsely(multipliers);
            } else {
                priceByRow(multipliers);
            }
        }
    }

    /** Adds an unmovable variable to the row. */
    void extendRow(int added, IndexedVector multipliers) {
        effort.spend(lp.columns.length(added));
        variable[size] = added;
        coefficient[size++] = lp.columns.dot(added, multipliers.value);
    }

    /** Where a row's entries of unmovable variables begin. */
    int movableEnd(int row) {
        return movableEnd[row];
    }

    private void priceByColumn(double[] multipliers) {
        Lines columns = lp.columns;
        int[] members = movable.members;
        int[] variables = variable;
        double[] coefficients = coefficient;
        int found = 0;
        for (int place = 0, count = movable.size; place < count; place++) {
            double sum = columns.dot(members[place], multipliers);
            variables[found] = members[place];
            coefficients[found] = sum;
            found += Branchless.isAbove(Math.abs(sum), NEGLIGIBLE);
        }
        size = found;
    }

    private void priceByRow(IndexedVector multipliers) {
        int[] index = rows.index;
        double[] value = rows.value;
        double[] dense = sums.value;
        for (int place = 0; place < multipliers.size; place++) {
            int row = multipliers.index[place];
            double multiplier = multipliers.value[row];
            for (int entry = rows.start[row], end = movableEnd[row]; entry < end; entry++) {
                dense[index[entry]] += multiplier * value[entry];
            }
        }
        collect(movable.members, movable.size);
    }

    private void priceSparsely(IndexedVector multipliers) {
        for (int place = 0; place < multipliers.size; place++) {
            int row = multipliers.index[place];
            double multiplier = multipliers.value[row];
            for (int entry = rows.start[row], end = movableEnd[row]; entry < end; entry++) {
                sums.add(rows.index[entry], multiplier * rows.value[entry]);
            }
        }
        collect(sums.index, sums.size);
        sums.size = 0;
    }

    private void collect(int[] members, int count) {
        double[] dense = sums.value;
        int[] variables = variable;
        double[] coefficients = coefficient;
        int found = 0;
        for (int place = 0; place < count; place++) {
            int member = members[place];
            double sum = dense[member];
            dense[member] = 0;
            variables[found] = member;
            coefficients[found] = sum;
            found += Branchless.isAbove(Math.abs(sum), NEGLIGIBLE);
        }
        size = found;
    }
}
