package org.cinch.simplex;

import java.util.Arrays;
import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.simplex.sparse.Lines;

/**
 * The scaled LP in the form {@code A x - r = 0} with bounds on all variables. The rows' activities {@code r} are the
 * first variables and the columns follow, so adding a column renumbers nothing.
 *
 * <p>A variable's value in the caller's scale is its value here times {@link #scale}, a power of two. This LP is
 * therefore exactly the caller's, and what is checked here holds there.
 */
final class ScaledLp {
    /** The origin of a variable that has just been added. */
    static final int NEW = -1;

    /** The rounding error of a row that has only whole numbers. */
    static final double EXACT = -1;

    int rows;
    int variables;

    /** By row, in the caller's scale: see {@link RowErrors}. */
    double[] roundingError = new double[0];

    double[] widening = new double[0];

    /** One line per variable; that of a row's activity is the negated unit vector. */
    Lines columns = new Lines();

    // Arrays that grow here, since the iterations index them directly.
    double[] cost = new double[0];
    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] scale = new double[0];

    private Lines spareColumns = new Lines();

    void addColumn(double newCost, double newLower, double newUpper, int[] rowIndices, double[] coefficients) {
        if (variables == cost.length) {
            int capacity = 2 * variables + 8;
            cost = Arrays.copyOf(cost, capacity);
            lower = Arrays.copyOf(lower, capacity);
            upper = Arrays.copyOf(upper, capacity);
            scale = Arrays.copyOf(scale, capacity);
        }
        double largest = 0;
        for (int entry = 0; entry < rowIndices.length; entry++) {
            largest = Math.max(largest, Math.abs(coefficients[entry]) / scale[rowIndices[entry]]);
        }
        double factor = 1 / Scaling.powerOfTwoNear(largest);
        for (int entry = 0; entry < rowIndices.length; entry++) {
            if (coefficients[entry] != 0) {
                columns.add(rowIndices[entry], coefficients[entry] * factor / scale[rowIndices[entry]]);
            }
        }
        columns.close();
        define(variables++, factor, newCost, newLower, newUpper);
    }

    /** Appends rows, and returns each variable's former number. */
    int[] addRows(List<Row> added) {
        int oldRows = rows;
        int[] origin = new int[variables + added.size()];
        for (int variable = 0; variable < origin.length; variable++) {
            boolean isColumn = variable >= oldRows + added.size();
            origin[variable] = isColumn ? variable - added.size() : variable < oldRows ? variable : NEW;
        }
        renumberVariables(origin, oldRows + added.size());
        Lines byRow = new Lines();
        for (int offset = 0; offset < added.size(); offset++) {
            defineRow(oldRows + offset, added.get(offset), byRow);
        }
        Lines byVariable = new Lines();
        byVariable.transpose(byRow, variables);
        spareColumns.truncate(0);
        for (int variable = 0; variable < variables; variable++) {
            if (origin[variable] != NEW) {
                spareColumns.addAll(columns, origin[variable]);
            }
            for (int entry = byVariable.start[variable]; entry < byVariable.start[variable + 1]; entry++) {
                spareColumns.add(oldRows + byVariable.index[entry], byVariable.value[entry]);
            }
            spareColumns.close();
        }
        swapColumns();
        return origin;
    }

    private void defineRow(int variable, Row row, Lines byRow) {
        double largest = 0;
        for (int term = 0; term < row.size(); term++) {
            largest = Math.max(largest, Math.abs(row.coefficient(term)) * scale[rows + row.column(term)]);
        }
        double factor = Scaling.powerOfTwoNear(largest);
        define(variable, factor, 0, row.lower(), row.upper());
        roundingError[variable] = isWhole(row) ? EXACT : row.roundingError();
        byRow.add(variable, -1);
        for (int term = 0; term < row.size(); term++) {
            int column = rows + row.column(term);
            byRow.add(column, row.coefficient(term) * scale[column] / factor);
        }
        byRow.close();
    }

    private static boolean isWhole(Row row) {
        for (int term = 0; term < row.size(); term++) {
            if (row.coefficient(term) != Math.rint(row.coefficient(term))) {
                return false;
            }
        }
        return row.lower() == Math.rint(row.lower())
                && row.upper() == Math.rint(row.upper())
                && row.roundingError() == 0;
    }

    /** Keeps only the variables listed, in ascending order; a row goes with its activity. */
    void retain(int[] origin) {
        int[] newRow = new int[rows];
        Arrays.fill(newRow, -1);
        int keptRows = 0;
        while (keptRows < origin.length && origin[keptRows] < rows) {
            newRow[origin[keptRows]] = keptRows;
            keptRows++;
        }
        spareColumns.truncate(0);
        for (int old : origin) {
            for (int entry = columns.start[old], end = columns.start[old + 1]; entry < end; entry++) {
                int row = newRow[columns.index[entry]];
                if (row >= 0) {
                    spareColumns.add(row, columns.value[entry]);
                }
            }
            spareColumns.close();
        }
        swapColumns();
        renumberVariables(origin, keptRows);
    }

    /** By how much, in the caller's scale, a row's left-hand side is at most above its right-hand side. */
    double largestCrossing() {
        double largest = 0;
        for (int row = 0; row < rows; row++) {
            largest = Math.max(largest, (lower[row] - upper[row]) * scale[row]);
        }
        return largest;
    }

    double largestCost() {
        double largest = 0;
        for (int variable = rows; variable < variables; variable++) {
            largest = Math.max(largest, Math.abs(cost[variable]));
        }
        return largest;
    }

    /** Changes to other scales, which are powers of two. */
    void rescale(double[] newScale) {
        for (int variable = 0; variable < variables; variable++) {
            double ratio = newScale[variable] / scale[variable];
            for (int entry = columns.start[variable], end = columns.start[variable + 1]; entry < end; entry++) {
                int row = columns.index[entry];
                columns.value[entry] *= ratio * scale[row] / newScale[row];
            }
            cost[variable] *= ratio;
            lower[variable] /= ratio;
            upper[variable] /= ratio;
        }
        System.arraycopy(newScale, 0, scale, 0, variables);
    }

    private void define(int variable, double factor, double newCost, double newLower, double newUpper) {
        scale[variable] = factor;
        cost[variable] = newCost * factor;
        lower[variable] = newLower / factor;
        upper[variable] = newUpper / factor;
    }

    private void swapColumns() {
        Lines old = columns;
        columns = spareColumns;
        spareColumns = old;
    }

    private void renumberVariables(int[] origin, int newRows) {
        cost = gather(cost, origin, 0);
        lower = gather(lower, origin, 0);
        upper = gather(upper, origin, 0);
        scale = gather(scale, origin, 1);
        int[] rowOrigin = Arrays.copyOf(origin, newRows);
        roundingError = gather(roundingError, rowOrigin, 0);
        widening = gather(widening, rowOrigin, 0);
        rows = newRows;
        variables = origin.length;
    }

    /** Renumbers an array that is indexed by variable. */
    static double[] gather(double[] old, int[] origin, double fresh) {
        double[] gathered = new double[origin.length];
        for (int variable = 0; variable < origin.length; variable++) {
            gathered[variable] = origin[variable] == NEW ? fresh : old[origin[variable]];
        }
        return gathered;
    }

    /** The least magnitude of a cost that is not zero. */
    double smallestCost() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int variable = rows; variable < variables; variable++) {
            smallest = cost[variable] == 0 ? smallest : Math.min(smallest, Math.abs(cost[variable]));
        }
        return smallest;
    }
}
