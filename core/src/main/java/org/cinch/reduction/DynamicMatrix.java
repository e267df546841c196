package org.cinch.reduction;

import java.util.ArrayList;
import java.util.List;
import org.cinch.effort.Meter;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.problem.Implication;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/** The problem under presolve. Its edits keep the activities and change logs right, and know nothing of postsolve. */
final class DynamicMatrix {
    /** A sum this much smaller than its terms is the rounding error of an exact zero. */
    private static final double CANCELLED = 1e-12;

    /** What a variable's value is taken to be at most, where its bounds allow more and an error has to be estimated. */
    private static final double USUAL_REACH = 1e3;

    /** To change an entry takes a row, its activities, a column and the logs, which lie all over the heap. */
    private static final long WORK_PER_EDIT = 8;

    final List<DynamicRow> rows = new ArrayList<>();
    final List<DynamicColumn> columns = new ArrayList<>();
    final ChangeLog<DynamicRow> changedRows = new ChangeLog<>();
    final ChangeLog<DynamicColumn> changedColumns = new ChangeLog<>();
    final List<Implication> implications;
    final CompensatedSum offset = new CompensatedSum();

    /** What waits for the kernel to remove it. */
    final List<DynamicColumn> fixedColumns = new ArrayList<>();

    final List<DynamicRow> emptyRows = new ArrayList<>();

    private final Meter meter;
    private final double feasibility;
    private int nonzeros;
    private int removedRows;
    private int removedColumns;

    DynamicMatrix(Problem problem, double feasibility, Meter meter) {
        this.meter = meter;
        this.feasibility = feasibility;
        implications = new ArrayList<>(problem.implications());
        offset.add(problem.offset());
        int[] sizes = new int[problem.columnCount()];
        for (Row row : problem.rows()) {
            for (int position = 0; position < row.size(); position++) {
                sizes[row.column(position)]++;
            }
        }
        Locks locks = Locks.ofConstraints(problem);
        for (int index = 0; index < sizes.length; index++) {
            DynamicColumn column = new DynamicColumn(problem, index, sizes[index], locks);
            columns.add(column);
            setBounds(column, column.lower, column.upper);
        }
        for (Row row : problem.rows()) {
            addRow(row);
        }
    }

    int nonzeros() {
        return nonzeros;
    }

    int removedColumns() {
        return removedColumns;
    }

    int removedLines() {
        return removedRows + removedColumns;
    }

    DynamicRow addRow(Row source) {
        DynamicRow row = new DynamicRow(rows.size(), source, feasibility);
        rows.add(row);
        fill(row, source);
        return row;
    }

    /** Gives a row new terms and sides. */
    void fill(DynamicRow row, Row source) {
        clear(row);
        row.setSides(source.lower(), source.upper());
        for (int position = 0; position < source.size(); position++) {
            link(row, columns.get(source.column(position)), source.coefficient(position));
        }
        if (source.size() == 0) {
            emptyRows.add(row);
        }
        meter.charge(WORK_PER_EDIT * source.size());
    }

    void remove(DynamicRow row) {
        removedRows += row.isRemoved() ? 0 : 1;
        row.markRemoved();
        clear(row);
        row.setSides(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Takes a column out of its rows and the objective as if it were zero. It stays only if it is pinned. */
    void remove(DynamicColumn column) {
        meter.charge(WORK_PER_EDIT * column.size());
        while (column.size() > 0) {
            unlink(column.row(column.size() - 1), column.twin(column.size() - 1));
        }
        column.cost = 0;
        if (!column.isPinned()) {
            removedColumns++;
            column.markRemoved();
        }
    }

    void setBounds(DynamicColumn column, double lower, double upper) {
        for (int position = 0; position < column.size(); position++) {
            column.row(position).count(column.coefficient(position), column, -1);
        }
        column.lower = lower + 0.0;
        column.upper = upper + 0.0;
        for (int position = 0; position < column.size(); position++) {
            column.row(position).count(column.coefficient(position), column, 1);
            changedRows.add(column.row(position));
        }
        changedColumns.add(column);
        if (lower == upper) {
            fixedColumns.add(column);
        }
        meter.charge(WORK_PER_EDIT * column.size() + 1);
    }

    void setSides(DynamicRow row, double lower, double upper) {
        if (row.has(Side.LOWER) != Double.isFinite(lower) || row.has(Side.UPPER) != Double.isFinite(upper)) {
            for (int position = 0; position < row.size(); position++) {
                changedColumns.add(row.column(position));
            }
            meter.charge(row.size());
        }
        row.setSides(lower, upper);
        changedRows.add(row);
    }

    private void shiftSides(DynamicRow row, double factor, double value) {
        if (value != 0) {
            row.shiftSides(factor, value);
            changedRows.add(row);
        }
    }

    /** Moves what a column contributes at a value to the sides and the offset. */
    void shiftColumn(DynamicColumn column, double value) {
        for (int position = 0; position < column.size() && value != 0; position++) {
            shiftSides(column.row(position), -column.coefficient(position), value);
        }
        offset.addProduct(column.cost, value);
    }

    void scale(DynamicColumn column, double factor) {
        for (int position = 0; position < column.size(); position++) {
            change(column.row(position), column.twin(position), factor * column.coefficient(position));
        }
        column.cost *= factor;
    }

    void addToRow(DynamicRow target, double factor, DynamicRow equation) {
        for (int position = 0; position < equation.size(); position++) {
            DynamicColumn column = equation.column(position);
            double added = factor * equation.coefficient(position);
            int found = target.find(column);
            meter.charge(4 + Math.min(target.size(), column.size()) / 2);
            if (found < 0) {
                link(target, column, added);
            } else {
                double old = target.coefficient(found);
                double sum = sum(old, added);
                if (Math.abs(sum) < Math.abs(added) / 2) {
                    double reach = Math.min(USUAL_REACH, Math.max(-column.lower, column.upper));
                    target.addError((sum == 0 ? Math.abs(old + added) : Noise.of(old) + Noise.of(added)) * reach);
                }
                change(target, found, sum);
            }
        }
        if (Noise.of(factor) > 0) {
            target.noteRoundedCoefficients();
        }
        target.addError(Math.abs(factor) * equation.inheritedError());
        shiftSides(target, factor, equation.side(Side.UPPER));
    }

    void addToColumn(DynamicColumn target, double factor, DynamicColumn source) {
        for (int entry = 0; entry < source.size(); entry++) {
            DynamicRow row = source.row(entry);
            double added = factor * source.coefficient(entry);
            int found = row.find(target);
            meter.charge(4 + Math.min(row.size(), target.size()) / 2);
            if (found < 0) {
                link(row, target, added);
            } else {
                change(row, found, row.coefficient(found) + added);
            }
        }
        target.cost = sum(target.cost, factor * source.cost);
    }

    void addToObjective(double factor, DynamicRow equation) {
        for (int position = 0; position < equation.size(); position++) {
            DynamicColumn column = equation.column(position);
            column.cost = sum(column.cost, factor * equation.coefficient(position));
            changedColumns.add(column);
        }
        offset.add(-factor * equation.side(Side.UPPER));
        meter.charge(equation.size());
    }

    private void clear(DynamicRow row) {
        meter.charge(WORK_PER_EDIT * row.size());
        while (row.size() > 0) {
            unlink(row, row.size() - 1);
        }
    }

    private void link(DynamicRow row, DynamicColumn column, double coefficient) {
        row.link(column, coefficient);
        row.count(coefficient, column, 1);
        nonzeros++;
        noteChange(row, column);
    }

    private void change(DynamicRow row, int position, double coefficient) {
        if (coefficient == 0) {
            unlink(row, position);
            return;
        }
        DynamicColumn column = row.column(position);
        row.count(row.coefficient(position), column, -1);
        row.change(position, coefficient);
        row.count(coefficient, column, 1);
        noteChange(row, column);
    }

    private void unlink(DynamicRow row, int position) {
        DynamicColumn column = row.column(position);
        row.count(row.coefficient(position), column, -1);
        row.unlink(position);
        nonzeros--;
        noteChange(row, column);
        if (column.size() == 1) {
            // That a column has become a singleton is news to its last row.
            changedRows.add(column.row(0));
        }
        if (row.size() == 0) {
            emptyRows.add(row);
        }
    }

    private void noteChange(DynamicRow row, DynamicColumn column) {
        row.forgetCopy();
        changedRows.add(row);
        changedColumns.add(column);
    }

    private static double sum(double first, double second) {
        double sum = first + second;
        return Math.abs(sum) <= Math.min(CANCELLED * Math.abs(second), Noise.NEGLIGIBLE) ? 0 : sum;
    }
}
