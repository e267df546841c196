package org.cinch.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.numerics.RowCheck;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/**
 * A model's variables, linear rows and objective at one time. Expressions are immutable, so it takes no copy of the
 * matrix, and two snapshots show what was edited between them without any record of the edits.
 *
 * <p>Its lines are the columns and then the rows, and a row's sides are the bounds of its line.
 */
public final class Snapshot {

    final List<Variable> variables;
    final List<LinearConstraint> rows = new ArrayList<>();
    final LinearExpression[] terms;
    final double[] lower;
    final double[] upper;
    final BitSet integers = new BitSet();

    /** To be minimised: the model's costs times {@link #factor}. */
    final double[] costs;

    final double factor;
    final double offset;

    /** Whether the model has no other constraints. */
    final boolean linear;

    public Snapshot(Model model) {
        variables = new ArrayList<>(model.variables());
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof LinearConstraint row) {
                rows.add(row);
            }
        }
        linear = rows.size() == model.constraints().size();
        terms = new LinearExpression[rows.size()];
        lower = new double[variables.size() + rows.size()];
        upper = new double[lower.length];
        for (int column = 0; column < variables.size(); column++) {
            Variable variable = variables.get(column);
            lower[column] = variable.lower();
            upper[column] = variable.upper();
            if (variable.isInteger()) {
                integers.set(column);
            }
        }
        for (int row = 0; row < terms.length; row++) {
            terms[row] = rows.get(row).terms();
            lower[line(row)] = rows.get(row).lower();
            upper[line(row)] = rows.get(row).upper();
        }
        factor = Problem.objectiveFactor(model);
        LinearExpression objective = model.objective();
        costs = new double[variables.size()];
        for (int position = 0; position < objective.size(); position++) {
            costs[objective.variable(position).index()] = factor * objective.coefficient(position);
        }
        offset = factor * objective.constant();
    }

    /** Narrows the integers' bounds to their nearest whole values at a point. */
    public Snapshot fixIntegers(Assignment point) {
        integers.stream().forEach(column -> {
            double value = Math.rint(point.value(variables.get(column)));
            lower[column] = Math.max(lower[column], value);
            upper[column] = Math.min(upper[column], value);
        });
        return this;
    }

    public boolean isLinear() {
        return linear;
    }

    public boolean hasIntegers() {
        return !integers.isEmpty();
    }

    /** Whether the bounds of some line leave it no finite value, which an LP solver does not take. */
    public boolean isCrossed() {
        for (int line = 0; line < lower.length; line++) {
            if (!(upper[line] - lower[line] >= 0)) {
                return true;
            }
        }
        return false;
    }

    int line(int row) {
        return variables.size() + row;
    }

    /** A row, given each variable's column. That is its index for as long as none is removed. */
    Row row(int row, ToIntFunction<Variable> column) {
        int[] columns = new int[terms[row].size()];
        double[] coefficients = new double[columns.length];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = column.applyAsInt(terms[row].variable(position));
            coefficients[position] = terms[row].coefficient(position);
        }
        return Row.of(lower[line(row)], columns, coefficients, upper[line(row)]);
    }

    /** Whether a point is within all bounds and rows, for as long as the model is as it was. */
    boolean admits(double[] values, Tolerances tolerances) {
        for (int column = 0; column < values.length; column++) {
            if (!tolerances.isWithin(values[column], lower[column], upper[column], Math.abs(values[column]))) {
                return false;
            }
        }
        for (int row = 0; row < terms.length; row++) {
            RowCheck check = new RowCheck();
            for (int position = 0; position < terms[row].size(); position++) {
                double value = values[terms[row].variable(position).index()];
                if (value != 0) {
                    check.add(terms[row].coefficient(position), value, false);
                }
            }
            if (!check.isWithin(lower[line(row)], upper[line(row)], tolerances)) {
                return false;
            }
        }
        return true;
    }
}
