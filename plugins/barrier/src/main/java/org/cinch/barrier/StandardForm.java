package org.cinch.barrier;

import java.util.Arrays;
import org.cinch.barrier.effort.Effort;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A program, scaled, as equations {@code A x = b} and a list of finite bounds {@code sign (x - bound) >= 0}. Fixed
 * columns and free rows are left out, and each inequality has a slack column that equals its activity.
 */
final class StandardForm {
    private static final int NONE = -1;

    /** Bounds that cross by less, or are that close, fix their variable. */
    private static final double NARROW = 1e-13;

    private static final double CROSSED = 1e-9;

    final int rows;
    final int columns;

    /** The columns from here on are slacks. */
    final int structurals;

    final SparseColumns matrix;
    final SparseColumns hessian;
    final double[] rightSide;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    /** What the fixed columns add to the objective. */
    final double offset;

    final boolean hasCrossedBounds;

    /** What turns a value of a column into the caller's, and a dual of a row. */
    final double[] columnScale;

    final double[] rowScale;

    /** By finite bound: its column, 1 for a lower and -1 for an upper one, and its value times that sign. */
    final int[] boundColumn;

    final double[] boundSign;
    final double[] signedBound;

    private final QuadraticProgram program;
    private final int[] originOfColumn;
    private final int[] originOfRow;
    private final double[] fixedValues;

    StandardForm(QuadraticProgram program, Effort effort) {
        this.program = program;
        hasCrossedBounds = crosses(program.lower(), program.upper()) || crosses(program.left(), program.right());
        fixedValues = new double[program.cost().length];
        originOfColumn = movableColumns(program, fixedValues);
        originOfRow = boundedRows(program);
        rows = originOfRow.length;
        structurals = originOfColumn.length;
        columns = structurals + inequalityCount();
        Scaling scaling = new Scaling(program);
        rowScale = new double[rows];
        columnScale = new double[columns];
        rightSide = new double[rows];
        cost = new double[columns];
        lower = new double[columns];
        upper = new double[columns];
        offset = loadColumns(scaling);
        int[] slackRows = loadRows(scaling);
        matrix = scaled(program.matrix(), originOfRow, rowScale, slackRows);
        hessian = program.hessian().entries() == 0
                ? SparseColumns.empty(columns, columns)
                : scaled(program.hessian(), originOfColumn, columnScale, new int[0]);
        int bounds = finiteCount(lower) + finiteCount(upper);
        boundColumn = new int[bounds];
        boundSign = new double[bounds];
        signedBound = new double[bounds];
        listBounds(upper, -1, listBounds(lower, 1, 0));
        effort.spend(12L * (matrix.entries() + columns + rows));
    }

    private static boolean crosses(double[] lower, double[] upper) {
        for (int index = 0; index < lower.length; index++) {
            if (!(upper[index] - lower[index]
                    >= -CROSSED * (1 + Math.min(Math.abs(lower[index]), Math.abs(upper[index]))))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFixed(double lower, double upper) {
        return Double.isFinite(lower) && upper - lower <= NARROW * Math.abs(lower);
    }

    private static int[] movableColumns(QuadraticProgram program, double[] fixedValues) {
        IntArrayList movable = new IntArrayList(fixedValues.length);
        for (int column = 0; column < fixedValues.length; column++) {
            if (isFixed(program.lower()[column], program.upper()[column])) {
                fixedValues[column] = program.lower()[column];
            } else {
                movable.add(column);
            }
        }
        return movable.toArray();
    }

    private static int[] boundedRows(QuadraticProgram program) {
        IntArrayList bounded = new IntArrayList(program.left().length);
        for (int row = 0; row < program.left().length; row++) {
            if (Double.isFinite(program.left()[row]) || Double.isFinite(program.right()[row])) {
                bounded.add(row);
            }
        }
        return bounded.toArray();
    }

    private int inequalityCount() {
        int count = 0;
        for (int row : originOfRow) {
            count += isFixed(program.left()[row], program.right()[row]) ? 0 : 1;
        }
        return count;
    }

    /** Returns the objective's constant. */
    private double loadColumns(Scaling scaling) {
        double[] gradient = program.cost().clone();
        program.hessian().addProduct(1, fixedValues, gradient);
        for (int column = 0; column < structurals; column++) {
            int origin = originOfColumn[column];
            double scale = scaling.column[origin];
            columnScale[column] = scale;
            cost[column] = gradient[origin] * scale;
            lower[column] = program.lower()[origin] / scale;
            upper[column] = program.upper()[origin] / scale;
        }
        return (Vectors.dot(program.cost(), fixedValues) + Vectors.dot(gradient, fixedValues)) / 2;
    }

    /** Returns the row of each slack. */
    private int[] loadRows(Scaling scaling) {
        double[] fixedActivity = new double[program.left().length];
        program.matrix().addProduct(1, fixedValues, fixedActivity);
        int[] slackRows = new int[columns - structurals];
        int slack = structurals;
        for (int row = 0; row < rows; row++) {
            int origin = originOfRow[row];
            rowScale[row] = scaling.row[origin];
            double left = (program.left()[origin] - fixedActivity[origin]) * rowScale[row];
            if (isFixed(program.left()[origin], program.right()[origin])) {
                rightSide[row] = left;
            } else {
                slackRows[slack - structurals] = row;
                columnScale[slack] = 1 / rowScale[row];
                lower[slack] = left;
                upper[slack++] = (program.right()[origin] - fixedActivity[origin]) * rowScale[row];
            }
        }
        return slackRows;
    }

    /** Some rows of a matrix in the movable columns, and then a -1 in each of the slacks' rows. */
    private SparseColumns scaled(SparseColumns source, int[] originOfLine, double[] lineScale, int[] slackRows) {
        int[] lineOf = new int[source.rows()];
        Arrays.fill(lineOf, NONE);
        for (int line = 0; line < originOfLine.length; line++) {
            lineOf[originOfLine[line]] = line;
        }
        int[] start = new int[columns + 1];
        int[] index = new int[source.entries() + slackRows.length];
        double[] value = new double[index.length];
        int[] sourceIndex = source.index();
        double[] sourceValue = source.value();
        int size = 0;
        for (int column = 0; column < structurals; column++) {
            int end = source.start()[originOfColumn[column] + 1];
            for (int entry = source.start()[originOfColumn[column]]; entry < end; entry++) {
                int line = lineOf[sourceIndex[entry]];
                if (line != NONE && sourceValue[entry] != 0) {
                    index[size] = line;
                    value[size++] = sourceValue[entry] * lineScale[line] * columnScale[column];
                }
            }
            start[column + 1] = size;
        }
        for (int slack = 0; slack < columns - structurals; slack++) {
            if (slack < slackRows.length) {
                index[size] = slackRows[slack];
                value[size++] = -1;
            }
            start[structurals + slack + 1] = size;
        }
        return new SparseColumns(lineScale.length, start, index, value);
    }

    private static int finiteCount(double[] bounds) {
        int count = 0;
        for (double bound : bounds) {
            count += Double.isFinite(bound) ? 1 : 0;
        }
        return count;
    }

    private int listBounds(double[] bounds, double sign, int first) {
        int next = first;
        for (int column = 0; column < columns; column++) {
            if (Double.isFinite(bounds[column])) {
                boundColumn[next] = column;
                boundSign[next] = sign;
                signedBound[next++] = sign * bounds[column];
            }
        }
        return next;
    }

    int bounds() {
        return boundColumn.length;
    }

    boolean isLinear() {
        return hessian.entries() == 0;
    }

    /** Multipliers of the rows in the caller's terms. */
    double[] originalDuals(double[] scaled) {
        double[] duals = new double[program.left().length];
        for (int row = 0; row < rows; row++) {
            int origin = originOfRow[row];
            boolean hasSide = Double.isFinite(scaled[row] > 0 ? program.left()[origin] : program.right()[origin]);
            duals[origin] = hasSide ? scaled[row] * rowScale[row] : 0;
        }
        return duals;
    }

    /** A direction in the caller's terms. */
    double[] originalDirection(double[] scaled) {
        double[] direction = new double[fixedValues.length];
        for (int column = 0; column < structurals; column++) {
            direction[originOfColumn[column]] = scaled[column] * columnScale[column];
        }
        return direction;
    }

    /** An iterate in the caller's terms. */
    BarrierResult result(
            BarrierStatus status, Iterate point, double dualBound, double[] ray, int iterations, long work) {
        double[] values = originalDirection(point.value);
        for (int column = 0; column < values.length; column++) {
            double value = values[column] + fixedValues[column];
            values[column] = Math.max(program.lower()[column], Math.min(program.upper()[column], value));
        }
        double[] duals = originalDuals(point.dual);
        double[] reducedCosts = program.cost().clone();
        program.hessian().addProduct(1, values, reducedCosts);
        double objective = (Vectors.dot(program.cost(), values) + Vectors.dot(reducedCosts, values)) / 2;
        program.matrix().addTransposedProduct(-1, duals, reducedCosts);
        return new BarrierResult(status, objective, dualBound, values, duals, reducedCosts, ray, iterations, work);
    }
}
