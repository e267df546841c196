package org.cinch.costnetwork.linear;

import org.cinch.costnetwork.ascent.FloorSum;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/**
 * A multiplier for each row of a problem, and a box for its columns. Any multipliers prove a bound: their sum with the
 * rows' sides, plus the least that the reduced costs can total in the box.
 *
 * <p>The box has two ends for each column: {@code 2j} holds the negated lower bound and {@code 2j + 1} the upper bound,
 * so that every end is tightened by lowering it.
 */
public final class LinearDual {
    /** Shrinking the multipliers by this much gives back to each reduced cost more than rounding errors have taken. */
    private static final double RETREAT = 1 - 0x1p-33;

    private static final int CLOSING_ROUNDS = 20;

    final Problem problem;
    final double[] multipliers;
    final double[] box;
    private final double rowTolerance;

    /** Starts at zero, with the problem's bounds. What it proves holds for points that miss rows by the tolerance. */
    LinearDual(Problem problem, double rowTolerance) {
        this.problem = problem;
        this.rowTolerance = rowTolerance;
        multipliers = new double[problem.rows().size()];
        box = new double[2 * problem.columnCount()];
        for (int column = 0; column < problem.columnCount(); column++) {
            setBounds(column, problem.lower(column), problem.upper(column));
        }
    }

    /** The rules for a problem's rows and bounds. Its other constraints and integrality are left out. */
    public static Rules rulesFor(Problem problem) {
        LinearDual dual = new LinearDual(problem, 0);
        boolean changed = true;
        for (int round = 0; changed && round < CLOSING_ROUNDS; round++) {
            changed = false;
            for (Row row : problem.rows()) {
                changed |= dual.closeEnds(row, 1, row.lower());
                changed |= dual.closeEnds(row, -1, row.upper());
            }
        }
        return new RowRules(dual);
    }

    /** The end of a column at which a term with this coefficient is greatest. */
    static int end(int column, double coefficient) {
        return coefficient > 0 ? 2 * column + 1 : 2 * column;
    }

    void setBounds(int column, double lower, double upper) {
        box[2 * column] = -lower;
        box[2 * column + 1] = upper;
    }

    /** The proved bound; infinite if the multipliers show that no point of the box satisfies the rows. */
    double certify() {
        if (evaluate(0, 1) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = evaluate(1, 1);
        return bound == Double.NEGATIVE_INFINITY ? evaluate(1, RETREAT) : bound;
    }

    private double evaluate(int costFactor, double shrinking) {
        FloorSum bound = new FloorSum();
        bound.add(costFactor * problem.offset());
        for (int index = 0; index < multipliers.length; index++) {
            double multiplier = shrinking * multipliers[index];
            Row row = problem.rows().get(index);
            bound.addProduct(multiplier, multiplier > 0 ? row.lower() : row.upper());
            bound.addProduct(-Math.abs(multiplier), rowTolerance);
        }
        SparseMatrix columns = problem.matrixByColumn();
        FloorSum below = new FloorSum();
        FloorSum negatedAbove = new FloorSum();
        for (int column = 0; column < problem.columnCount() && bound.value() > Double.NEGATIVE_INFINITY; column++) {
            below.reset(costFactor * problem.cost(column));
            negatedAbove.reset(-costFactor * problem.cost(column));
            for (int entry = columns.start(column); entry < columns.end(column); entry++) {
                double multiplier = shrinking * multipliers[columns.index(entry)];
                below.addProduct(-multiplier, columns.value(entry));
                negatedAbove.addProduct(multiplier, columns.value(entry));
            }
            // The least of the product over the box is concave in the reduced cost, so its interval's ends decide.
            double least = below.value();
            double most = -negatedAbove.value();
            below.reset(0);
            below.addProduct(-Math.abs(least), box[end(column, -least)]);
            negatedAbove.reset(0);
            negatedAbove.addProduct(-Math.abs(most), box[end(column, -most)]);
            below.lowerTo(negatedAbove);
            bound.add(below);
        }
        return bound.value();
    }

    /** Gives infinite ends the finite values that {@code sign * row >= sign * side} implies, rounded outwards. */
    private boolean closeEnds(Row row, int sign, double side) {
        if (Double.isInfinite(side)) {
            return false;
        }
        FloorSum negatedSlack = new FloorSum();
        negatedSlack.add(sign * side);
        int infiniteCount = 0;
        for (int position = 0; position < row.size(); position++) {
            double reach = box[end(row.column(position), sign * row.coefficient(position))];
            infiniteCount += Double.isInfinite(reach) ? 1 : 0;
            negatedSlack.addProduct(-Math.abs(row.coefficient(position)), Double.isInfinite(reach) ? 0 : reach);
        }
        boolean changed = false;
        for (int position = 0; position < row.size() && infiniteCount <= 1; position++) {
            int end = end(row.column(position), sign * row.coefficient(position));
            if (Double.isInfinite(box[end ^ 1]) && (infiniteCount == 0 || Double.isInfinite(box[end]))) {
                double room = Math.nextUp(-negatedSlack.value() / Math.abs(row.coefficient(position)));
                double implied = -FloorSum.of(-room, infiniteCount == 0 ? box[end] : 0);
                if (Math.abs(implied) < Tolerances.INFINITE_BOUND) {
                    box[end ^ 1] = implied;
                    changed = true;
                }
            }
        }
        return changed;
    }
}
