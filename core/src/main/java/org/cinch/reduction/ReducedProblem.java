package org.cinch.reduction;

import org.cinch.numerics.Row;
import org.cinch.postsolve.Numbering;
import org.cinch.problem.Implication;
import org.cinch.problem.Problem;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Writes the matrix out as a problem. */
final class ReducedProblem {
    private ReducedProblem() {}

    /** The problem over the numbered columns. A removed column that has a number is fixed at zero. */
    static Problem of(DynamicMatrix matrix, Problem source, Numbering numbering) {
        Problem.Builder builder =
                Problem.builder().setOffset(matrix.offset.value()).keepConstraints(source, numbering::later);
        for (DynamicColumn column : matrix.columns) {
            if (!column.isRemoved()) {
                int index = builder.addColumn(column.lower, column.upper, column.cost, column.integer);
                builder.setBranchingPriority(index, column.priority);
            } else if (numbering.later(column.index()) >= 0) {
                builder.addColumn(0, 0, 0, false);
            }
        }
        addRows(matrix, numbering, builder);
        addImplications(matrix, numbering, builder);
        return builder.build();
    }

    /** Going by column leaves each row's terms in order. */
    private static void addRows(DynamicMatrix matrix, Numbering numbering, Problem.Builder builder) {
        int[][] indices = new int[matrix.rows.size()][];
        double[][] coefficients = new double[indices.length][];
        int[] filled = new int[indices.length];
        for (DynamicRow row : matrix.rows) {
            indices[row.index()] = new int[row.size()];
            coefficients[row.index()] = new double[row.size()];
        }
        for (DynamicColumn column : matrix.columns) {
            int index = numbering.later(column.index());
            for (int position = 0; position < column.size(); position++) {
                int row = column.row(position).index();
                indices[row][filled[row]] = index;
                coefficients[row][filled[row]++] = column.coefficient(position);
            }
        }
        for (DynamicRow row : matrix.rows) {
            if (!row.isRemoved()) {
                int index = row.index();
                builder.addRow(Row.of(row.side(Side.LOWER), indices[index], coefficients[index], row.side(Side.UPPER))
                        .withRoundingError(row.inheritedError()));
            }
        }
    }

    private static void addImplications(DynamicMatrix matrix, Numbering numbering, Problem.Builder builder) {
        for (int age = 0; age < matrix.implications.size(); age++) {
            Implication implication = matrix.implications.get(age);
            int value = implication.value() ? 1 : 0;
            BoundChange premise = current(
                    new BoundChange(implication.binary(), value == 1 ? Side.LOWER : Side.UPPER, value), age, matrix);
            BoundChange bound = current(implication.implied(), age, matrix);
            if (premise != null
                    && bound != null
                    && premise.variable() != bound.variable()
                    && matrix.columns.get(premise.variable()).isBinary()) {
                builder.addImplication(new Implication(
                        numbering.later(premise.variable()),
                        premise.side() == Side.LOWER,
                        new BoundChange(numbering.later(bound.variable()), bound.side(), bound.value())));
            }
        }
    }

    /** A bound from an implication of some age on the column that now stands for it; null if it decides nothing. */
    private static @Nullable BoundChange current(BoundChange bound, int age, DynamicMatrix matrix) {
        DynamicColumn column = matrix.columns.get(bound.variable());
        Side side = bound.side();
        double value = bound.value();
        while (column.alias != null && age >= column.firstImplication) {
            value = column.alias.sign() * (value - column.alias.offset()) + 0.0;
            side = column.alias.sign() > 0 ? side : side.opposite();
            column = column.alias.column();
        }
        return age >= column.firstImplication && column.isOpen() && side.sign() * (value - column.bound(side)) > 0
                ? new BoundChange(column.index(), side, value)
                : null;
    }
}
