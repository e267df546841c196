package org.cinch.reduction;

import java.util.ArrayList;
import java.util.List;
import org.cinch.engine.Ending;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.postsolve.ColumnAddition;
import org.cinch.postsolve.ColumnMerge;
import org.cinch.postsolve.DualSteps;
import org.cinch.postsolve.Fixing;
import org.cinch.postsolve.Rescaling;
import org.cinch.postsolve.Slack;
import org.cinch.postsolve.Substitution;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Parametrization;
import org.cinch.presolve.Reductions;
import org.cinch.problem.Implication;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/** Carries out each primitive reduction: an edit of the matrix, and the steps that undo it. */
record Reducer(DynamicMatrix matrix, ReductionLog log, Tolerances tolerances) implements Reductions {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Establishes what all reductions assume: whole bounds on integers, and no bounds or sides that cross. */
    void begin() {
        for (DynamicColumn column : matrix.columns) {
            double lower = column.integer ? tolerances.ceil(column.lower) : column.lower;
            double upper = column.integer ? tolerances.floor(column.upper) : column.upper;
            if (!(lower - upper <= tolerances.feasibility())) {
                declareInfeasible();
            } else if (lower != column.lower || upper != column.upper || lower > upper) {
                matrix.setBounds(column, Math.min(lower, upper), upper);
            }
        }
        for (DynamicRow row : matrix.rows) {
            setSides(row, row.side(Side.LOWER), row.side(Side.UPPER));
        }
        removeFixedAndEmpty();
    }

    /** Removes the columns that have been fixed, and the rows that have become empty. */
    void removeFixedAndEmpty() {
        while (!matrix.fixedColumns.isEmpty() && log.verdict() == null) {
            DynamicColumn column = matrix.fixedColumns.remove(matrix.fixedColumns.size() - 1);
            if (!column.isRemoved() && column.lower == column.upper) {
                log.push(new Fixing(column.index(), column.lower));
                matrix.shiftColumn(column, column.lower);
                removeWithReducedCost(column);
            }
        }
        while (!matrix.emptyRows.isEmpty()) {
            DynamicRow row = matrix.emptyRows.remove(matrix.emptyRows.size() - 1);
            if (row.size() == 0) {
                if (Math.max(row.side(Side.LOWER), -row.side(Side.UPPER)) > row.tolerance()) {
                    declareInfeasible();
                }
                matrix.remove(row);
            }
        }
    }

    @Override
    public void fix(MatrixColumn column, double value) {
        setBounds(own(column), value, value);
    }

    @Override
    public void tighten(MatrixColumn column, Side bound, double value) {
        double rounded = bound == Side.LOWER ? tolerances.ceil(value) : tolerances.floor(value);
        move(own(column), bound, column.isInteger() ? rounded : value, tolerances.feasibility());
    }

    @Override
    public void propagate(MatrixRow row, int position, Side bound) {
        DynamicColumn column = own(row).column(position);
        double allowance = row.tolerance() / Math.abs(row.coefficient(position));
        if (move(
                        column,
                        bound,
                        new ImpliedBound(own(row), position, bound).safeValue(),
                        Math.max(allowance, tolerances.feasibility()))
                && log.keepsDuals) {
            log.push(new DualSteps.BoundTightening(
                    column.index(), bound, row.coefficient(position), row.index(), own(row).toRow()));
        }
    }

    @Override
    public void dropBound(MatrixColumn column, Side bound) {
        setBound(unpinned(column), bound, -bound.sign() * INFINITY);
    }

    @Override
    public void makeInteger(MatrixColumn column) {
        DynamicColumn changed = unpinned(column);
        log.checkIntegral(changed);
        changed.integer = true;
        changed.priority = Problem.IMPLIED_INTEGER;
        setBounds(changed, tolerances.ceil(changed.lower), tolerances.floor(changed.upper));
    }

    @Override
    public void rescale(MatrixColumn column, double offset, double step) {
        DynamicColumn changed = redefined(column);
        log.push(new Rescaling(changed.index(), offset, step));
        log.checkIntegral(changed);
        matrix.shiftColumn(changed, offset);
        matrix.scale(changed, step);
        setBounds(changed, Math.ceil((changed.lower - offset) / step), Math.floor((changed.upper - offset) / step));
    }

    @Override
    public void addColumn(MatrixColumn target, double factor, MatrixColumn source) {
        DynamicColumn kept = unpinned(target);
        DynamicColumn changed = redefined(source);
        log.push(new ColumnAddition(kept.index(), factor, changed.index()));
        matrix.addToColumn(kept, factor, changed);
        if (changed.lower > -INFINITY || changed.upper < INFINITY) {
            int[] pair = {changed.index(), kept.index()};
            add(Row.of(changed.lower, pair, new double[] {1, factor}, changed.upper));
        }
        setBounds(changed, -INFINITY, INFINITY);
    }

    @Override
    public void reformulate(Parametrization change) {
        new Reparametrization(matrix, log, change).apply();
    }

    @Override
    public void substitute(MatrixRow equation, int position) {
        DynamicRow row = own(equation);
        DynamicColumn column = unpinned(row.column(position));
        double pivot = row.coefficient(position);
        for (int entry = column.size() - 1; entry >= 0; entry--) {
            if (column.row(entry).index() != row.index()) {
                combine(column.row(entry), -column.coefficient(entry) / pivot, row);
            }
        }
        if (row.size() == 2 && column.integer) {
            DynamicColumn remaining = row.column(1 - position);
            remaining.priority = Math.max(remaining.priority, column.priority);
            double sign = -row.coefficient(1 - position) / pivot;
            double offset = row.side(Side.UPPER) / pivot;
            if (remaining.integer && Math.abs(sign) == 1 && offset == Math.rint(offset)) {
                column.alias = new DynamicColumn.Alias(remaining, sign, offset);
            }
        }
        clearCost(row, position);
        log.push(new Substitution(column.index(), pivot, row.toRow()));
        remove(row);
        matrix.remove(column);
    }

    @Override
    public void absorb(MatrixRow row, int position) {
        DynamicColumn column = unpinned(row.column(position));
        double most = row.coefficient(position) * column.bound(row.sideFacing(position, Side.UPPER));
        double least = row.coefficient(position) * column.bound(row.sideFacing(position, Side.LOWER));
        clearCost(own(row), position);
        log.push(new Slack(column.index(), column.domain(), List.of(own(row).toRow())));
        removeWithReducedCost(column);
        own(row).setError(row.roundingError() + Math.max(Noise.of(most), Noise.of(least)));
        setSides(own(row), row.side(Side.LOWER) - most, row.side(Side.UPPER) - least);
        log.countReduction();
    }

    @Override
    public void release(MatrixColumn column) {
        DynamicColumn released = unpinned(column);
        List<Row> rows = new ArrayList<>();
        while (released.size() > 0) {
            rows.add(released.row(0).toRow());
            matrix.remove(released.row(0));
        }
        log.push(new Slack(released.index(), released.domain(), rows));
        matrix.remove(released);
        log.countReduction();
    }

    @Override
    public void merge(MatrixColumn kept, MatrixColumn dropped, double ratio) {
        DynamicColumn sum = redefined(kept);
        DynamicColumn part = unpinned(dropped);
        log.push(new ColumnMerge(sum.index(), sum.domain(), part.index(), part.domain(), ratio));
        matrix.remove(part);
        Side least = Side.minimizing(ratio);
        setBounds(sum, sum.lower + ratio * part.bound(least), sum.upper + ratio * part.bound(least.opposite()));
    }

    @Override
    public void remove(MatrixRow row) {
        matrix.remove(own(row));
        log.countReduction();
    }

    @Override
    public void dropSide(MatrixRow row, Side side) {
        setSides(
                own(row),
                side == Side.LOWER ? -INFINITY : row.side(Side.LOWER),
                side == Side.UPPER ? INFINITY : row.side(Side.UPPER));
        log.countReduction();
    }

    @Override
    public void makeEquation(MatrixRow row, Side side) {
        setSides(own(row), row.side(side), row.side(side));
        log.countReduction();
    }

    @Override
    public void addEquation(MatrixRow target, double factor, MatrixRow equation) {
        combine(own(target), factor, own(equation));
        log.countReduction();
    }

    @Override
    public void merge(MatrixRow kept, MatrixRow dropped, double ratio) {
        double lower = dropped.side(Side.minimizing(ratio)) / ratio;
        double upper = dropped.side(Side.minimizing(ratio).opposite()) / ratio;
        if (log.keepsDuals && lower > kept.side(Side.LOWER)) {
            log.push(new DualSteps.SideTransfer(kept.index(), Side.LOWER, dropped.index(), ratio));
        }
        if (log.keepsDuals && upper < kept.side(Side.UPPER)) {
            log.push(new DualSteps.SideTransfer(kept.index(), Side.UPPER, dropped.index(), ratio));
        }
        if (lower > kept.side(Side.LOWER) || upper < kept.side(Side.UPPER)) {
            own(kept).setError(Math.max(own(kept).inheritedError(), own(dropped).inheritedError() / Math.abs(ratio)));
        }
        setSides(own(kept), Math.max(lower, kept.side(Side.LOWER)), Math.min(upper, kept.side(Side.UPPER)));
        remove(dropped);
    }

    @Override
    public void replace(MatrixRow row, Row replacement) {
        Side side = row.has(Side.UPPER) ? Side.UPPER : Side.LOWER;
        own(row).setError(isWhole(replacement) ? 0 : own(row).roundingError(side, side) + replacement.roundingError());
        if (own(row).inheritedError() > 0) {
            own(row).noteRoundedCoefficients();
        }
        matrix.fill(own(row), replacement);
        setSides(own(row), replacement.lower(), replacement.upper());
        log.countReduction();
    }

    /** Whether a row has only whole numbers and integer columns, and so is met exactly or not at all. */
    private boolean isWhole(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (Noise.of(row.coefficient(position)) > 0 || !matrix.columns.get(row.column(position)).integer) {
                return false;
            }
        }
        return Noise.of(row.lower()) + Noise.of(row.upper()) == 0;
    }

    @Override
    public MatrixRow add(Row row) {
        DynamicRow added = matrix.addRow(row);
        setSides(added, row.lower(), row.upper());
        return added;
    }

    @Override
    public void add(Implication implication) {
        log.check(implication);
        matrix.implications.add(implication);
    }

    @Override
    public void declareInfeasible() {
        log.conclude(Ending.EXHAUSTED);
    }

    @Override
    public void declareUnbounded() {
        log.conclude(Ending.UNBOUNDED_IF_FEASIBLE);
    }

    /** Tightens a bound, and returns whether it has moved. It stops at the other bound if it overshoots by little. */
    private boolean move(DynamicColumn column, Side bound, double value, double allowance) {
        double limit = column.bound(bound.opposite());
        double overshoot = bound.sign() * (value - limit);
        if (!(bound.sign() * (value - column.bound(bound)) > 0)) {
            return false;
        }
        if (overshoot > allowance) {
            declareInfeasible();
            return false;
        }
        setBound(column, bound, overshoot >= 0 ? limit : value);
        return true;
    }

    private void setBound(DynamicColumn column, Side bound, double value) {
        setBounds(column, bound == Side.LOWER ? value : column.lower, bound == Side.UPPER ? value : column.upper);
    }

    private void setBounds(DynamicColumn column, double lower, double upper) {
        if (lower > upper) {
            declareInfeasible();
            return;
        }
        matrix.setBounds(column, lower, upper);
        log.check(column);
        log.countReduction();
    }

    private void setSides(DynamicRow row, double lower, double upper) {
        if (lower == -INFINITY && upper == INFINITY) {
            matrix.remove(row);
        } else if (lower - upper <= row.tolerance()) {
            row.addError(Math.min(lower - upper, Noise.NEGLIGIBLE));
            matrix.setSides(row, Math.min(lower, upper), upper);
            log.check(row);
        } else {
            declareInfeasible();
        }
    }

    private void combine(DynamicRow target, double factor, DynamicRow equation) {
        matrix.addToRow(target, factor, equation);
        if (log.keepsDuals) {
            log.push(new DualSteps.RowAddition(target.index(), factor, equation.index()));
        }
    }

    /** Moves a column's cost onto the other columns of an equation. */
    private void clearCost(DynamicRow equation, int position) {
        double factor = -equation.column(position).cost / equation.coefficient(position);
        if (factor != 0) {
            matrix.addToObjective(factor, equation);
            if (log.keepsDuals) {
                log.push(new DualSteps.CostAddition(factor, equation.index()));
            }
        }
    }

    private void removeWithReducedCost(DynamicColumn column) {
        if (log.keepsDuals) {
            log.push(new DualSteps.ColumnRemoval(column.index(), column.cost, column.copy(0, 0)));
        }
        matrix.remove(column);
    }

    private DynamicColumn redefined(MatrixColumn column) {
        DynamicColumn changed = unpinned(column);
        log.redefine(changed, matrix.implications.size());
        return changed;
    }

    private static DynamicColumn unpinned(MatrixColumn column) {
        if (column.isPinned()) {
            throw new IllegalArgumentException("column " + column.index() + " is pinned by a constraint");
        }
        return own(column);
    }

    private static DynamicColumn own(MatrixColumn column) {
        return (DynamicColumn) column;
    }

    private static DynamicRow own(MatrixRow row) {
        return (DynamicRow) row;
    }
}
