package org.cinch.incremental;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.model.LinearConstraint;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.result.Ranging;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/**
 * Ranging by the ratio tests of both simplex methods (Chvatal 1983, chapter 10), from one pass over the tableau's rows.
 * A row is a variable for its activity, so sides and bounds are alike. The tableau's row of a basic line reads {@code
 * basic + sum(entry * nonbasic) = 0}.
 */
final class TableauRanging implements Ranging {
    /** A multiplier whose row adds less than this share of what another's does is the factor's rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    /** An entry that is less than this share of its terms is what their cancellation has left. */
    private static final double CANCELLED = 1e-11;

    private final Snapshot lp;
    private final Map<LinearConstraint, Integer> rowPlaces;
    private final ObjectIntHashMap<Variable> columns = new ObjectIntHashMap<>();

    // By line.
    private final BasisStatus[] statuses;
    private final double[] values;
    private final double[] reducedCosts;
    private final Steps costSteps;

    /** How far a nonbasic line can move before a basic one leaves its bounds. */
    private final Steps valueSteps;

    /** Reads an optimal basis. */
    TableauRanging(Snapshot lp, Map<LinearConstraint, Integer> rowPlaces, LpSolver solver) {
        this.lp = lp;
        this.rowPlaces = rowPlaces;
        int first = lp.line(0);
        for (int column = 0; column < first; column++) {
            columns.put(lp.variables.get(column), column);
        }
        statuses = new BasisStatus[lp.lower.length];
        Arrays.setAll(statuses, line -> line < first ? solver.columnStatus(line) : solver.rowStatus(line - first));
        values = byLine(solver::values, solver::activities);
        reducedCosts = byLine(solver::reducedCosts, solver::duals);
        costSteps = new Steps(first);
        valueSteps = new Steps(statuses.length);
    }

    /** Runs the ratio tests. Returns false if it was stopped. */
    boolean narrow(LpSolver solver, SolveMonitor monitor) {
        for (int column = 0; column < lp.costs.length; column++) {
            if (statuses[column] != BasisStatus.BASIC) {
                keepOptimal(column, column, 1);
            }
        }
        Row[] rows = new Row[lp.terms.length];
        Arrays.setAll(rows, row -> lp.row(row, columns::get));
        double[] norms = Arrays.stream(rows).mapToDouble(Row::norm).toArray();
        SparseVector multipliers = new SparseVector(rows.length);
        SparseVector entries = new SparseVector(statuses.length);
        double[] magnitudes = new double[statuses.length];
        for (int position = 0; position < rows.length; position++) {
            if (monitor.isStopped()) {
                return false;
            }
            int basic = solver.basicVariable(position);
            solver.tableauMultipliers(position, multipliers);
            combine(rows, norms, multipliers, entries, magnitudes);
            for (int place = 0; place < entries.size(); place++) {
                int line = entries.index(place);
                if (statuses[line] != BasisStatus.BASIC && Math.abs(entries.get(line)) > CANCELLED * magnitudes[line]) {
                    test(basic < 0 ? lp.line(~basic) : basic, line, entries.get(line));
                }
                magnitudes[line] = 0;
            }
            entries.clear();
        }
        return true;
    }

    private void combine(
            Row[] rows, double[] norms, SparseVector multipliers, SparseVector entries, double[] magnitudes) {
        double largest = 0;
        for (int place = 0; place < multipliers.size(); place++) {
            int row = multipliers.index(place);
            largest = Math.max(largest, Math.abs(multipliers.get(row)) * norms[row]);
        }
        for (int place = 0; place < multipliers.size(); place++) {
            int row = multipliers.index(place);
            double multiplier = multipliers.get(row);
            if (Math.abs(multiplier) * norms[row] > NEGLIGIBLE * largest) {
                entries.set(lp.line(row), -multiplier);
                rows[row].addTo(entries, multiplier);
                for (int term = 0; term < rows[row].size(); term++) {
                    magnitudes[rows[row].column(term)] += Math.abs(multiplier * rows[row].coefficient(term));
                }
            }
        }
    }

    private void test(int basic, int nonbasic, double entry) {
        valueSteps.require(nonbasic, -entry, values[basic] - lp.lower[basic]);
        valueSteps.require(nonbasic, entry, lp.upper[basic] - values[basic]);
        if (basic < lp.costs.length) {
            keepOptimal(basic, nonbasic, -entry);
        }
    }

    /** Limits a column's cost so that a reduced cost, which grows with it at some rate, keeps its sign. */
    private void keepOptimal(int column, int nonbasic, double rate) {
        if (!isFixed(nonbasic)) {
            if (statuses[nonbasic] != BasisStatus.AT_UPPER) {
                costSteps.require(column, rate, reducedCosts[nonbasic]);
            }
            if (statuses[nonbasic] != BasisStatus.AT_LOWER) {
                costSteps.require(column, -rate, -reducedCosts[nonbasic]);
            }
        }
    }

    @Override
    public Interval cost(Variable variable) {
        int column = line(variable);
        double first = (lp.costs[column] + costSteps.least[column]) / lp.factor + 0.0;
        double second = (lp.costs[column] + costSteps.most[column]) / lp.factor + 0.0;
        return new Interval(Math.min(first, second), Math.max(first, second));
    }

    @Override
    public Interval lower(Variable variable) {
        return bound(line(variable), BasisStatus.AT_LOWER);
    }

    @Override
    public Interval lower(LinearConstraint row) {
        return bound(line(row), BasisStatus.AT_LOWER);
    }

    @Override
    public Interval upper(Variable variable) {
        return bound(line(variable), BasisStatus.AT_UPPER);
    }

    @Override
    public Interval upper(LinearConstraint row) {
        return bound(line(row), BasisStatus.AT_UPPER);
    }

    private Interval bound(int line, BasisStatus side) {
        double value = Math.max(lp.lower[line], Math.min(lp.upper[line], values[line])) + 0.0;
        double from = value + valueSteps.least[line];
        double to = value + valueSteps.most[line];
        if (isFixed(line)) {
            return statuses[line] == BasisStatus.BASIC ? new Interval(value, value) : new Interval(from, to);
        }
        boolean binds = statuses[line] == side;
        return side == BasisStatus.AT_LOWER
                ? new Interval(binds ? from : Double.NEGATIVE_INFINITY, binds ? Math.min(to, lp.upper[line]) : value)
                : new Interval(binds ? Math.max(from, lp.lower[line]) : value, binds ? to : Double.POSITIVE_INFINITY);
    }

    private boolean isFixed(int line) {
        return lp.lower[line] == lp.upper[line];
    }

    private int line(Variable variable) {
        if (!columns.containsKey(variable)) {
            throw new IllegalArgumentException("variable '" + variable + "' was not in the model that was solved");
        }
        return columns.get(variable);
    }

    private int line(LinearConstraint row) {
        Integer place = rowPlaces.get(row);
        if (place == null) {
            throw new IllegalArgumentException("'" + row + "' was not in the model that was solved");
        }
        return lp.line(place);
    }

    private double[] byLine(Consumer<double[]> ofColumns, Consumer<double[]> ofRows) {
        double[] all = new double[lp.lower.length];
        ofRows.accept(all);
        System.arraycopy(all, 0, all, lp.line(0), lp.terms.length);
        ofColumns.accept(all);
        return all;
    }

    /** For each line an interval of steps around zero. */
    private static final class Steps {
        final double[] least;
        final double[] most;

        Steps(int lines) {
            least = new double[lines];
            most = new double[lines];
            Arrays.fill(least, Double.NEGATIVE_INFINITY);
            Arrays.fill(most, Double.POSITIVE_INFINITY);
        }

        /** Keeps the steps for which {@code slack + rate * step >= 0}. A negative slack is within the tolerance. */
        void require(int line, double rate, double slack) {
            double step = -Math.max(slack, 0) / rate;
            if (rate > 0) {
                least[line] = Math.max(least[line], step);
            } else {
                most[line] = Math.min(most[line], step);
            }
        }
    }
}
