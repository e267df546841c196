package org.cinch.barrier.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.search.Effort;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a convex objective, convex functions that must not be positive, and what else it has.
 *
 * <p>A quadratic row may only define a continuous column, as the one behind a quadratic objective does. If nothing else
 * restricts that column, the row becomes part of the objective. If nothing keeps it from moving one way, the side that
 * such a move would restore is left out, which turns an equation into a convex inequality.
 */
public final class ConvexProblem {
    /** A row that is restored by giving a column the nearest value at which the rest lies between two sides. */
    private record Definition(int column, double coefficient, QuadraticExpression terms, double lower, double upper) {}

    private final Problem problem;
    private final Locks locks;
    private final Quadratic.Builder costs;
    private final BitSet inObjective = new BitSet();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Quadratic> rows = new ArrayList<>();
    private final List<Constraint> others = new ArrayList<>();
    private final Quadratic objective;

    private ConvexProblem(Problem problem) {
        this.problem = problem;
        locks = Locks.of(problem);
        costs = new Quadratic.Builder(problem).add(problem.offset());
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof QuadraticConstraint row) {
                add(row);
            } else {
                others.add(constraint);
            }
        }
        for (int column = 0; column < problem.columnCount(); column++) {
            if (problem.cost(column) != 0 && !inObjective.get(column)) {
                costs.add(problem.cost(column), column);
            }
        }
        objective = costs.build();
    }

    /** Returns null if the problem is not convex, or a limit is reached. */
    public static @Nullable ConvexProblem of(Problem problem, Effort effort) {
        ConvexProblem convex = new ConvexProblem(problem);
        for (Quadratic row : convex.rows) {
            if (!Convexity.holds(row.hessian(), effort)) {
                return null;
            }
        }
        return Convexity.holds(convex.objective.hessian(), effort) ? convex : null;
    }

    /** The problem as given, for its columns and linear rows. */
    public Problem problem() {
        return problem;
    }

    public Quadratic objective() {
        return objective;
    }

    /** The functions that must not be positive. */
    public List<Quadratic> rows() {
        return rows;
    }

    /** The constraints that are neither linear nor quadratic. */
    public List<Constraint> others() {
        return others;
    }

    /** Whether there are only linear rows and continuous columns. */
    public boolean isQuadraticProgram() {
        for (int column = 0; column < problem.columnCount(); column++) {
            if (problem.isInteger(column)) {
                return false;
            }
        }
        return rows.isEmpty() && others.isEmpty();
    }

    /** The columns of a point that belong to the problem, with the defined ones moved to where their rows hold. */
    public double[] complete(double[] point) {
        double[] values = Arrays.copyOf(point, problem.columnCount());
        for (Definition row : definitions) {
            double rest = row.terms.value(
                    variable -> problem.column(variable) == row.column ? 0 : values[problem.column(variable)]);
            double term = row.coefficient * values[row.column];
            double nearest = Math.min(Math.max(term, row.lower - rest), row.upper - rest);
            values[row.column] = nearest == term ? values[row.column] : nearest / row.coefficient + 0.0;
        }
        return values;
    }

    private void add(QuadraticConstraint row) {
        LinearExpression linear = row.terms().linear();
        int risesBy = -1;
        int fallsBy = -1;
        IntHashSet multiplied = multiplied(row.terms());
        // A variable that was made for the purpose comes last.
        for (int position = linear.size() - 1; position >= 0; position--) {
            int column = problem.column(linear.variable(position));
            double coefficient = linear.coefficient(position);
            if (problem.isInteger(column) || multiplied.contains(column)) {
                continue;
            }
            if (isFreeToMove(column, 1) && isFreeToMove(column, -1)) {
                addToObjective(row, column, coefficient);
                return;
            }
            risesBy = risesBy < 0 && movesAtNoCost(column, coefficient) ? position : risesBy;
            fallsBy = fallsBy < 0 && movesAtNoCost(column, -coefficient) ? position : fallsBy;
        }
        addSide(row, 1, row.upper(), fallsBy);
        addSide(row, -1, row.lower(), risesBy);
    }

    /** The column's cost presses the row against one of its sides. If that is infinite, the column keeps its cost. */
    private void addToObjective(QuadraticConstraint row, int column, double coefficient) {
        double rate = problem.cost(column) / coefficient;
        double side = rate > 0 ? row.lower() : row.upper();
        if (rate == 0 || Double.isInfinite(side)) {
            definitions.add(new Definition(column, coefficient, row.terms(), row.lower(), row.upper()));
        } else {
            definitions.add(new Definition(column, coefficient, row.terms(), side, side));
            costs.add(-rate, row.terms(), column).add(rate * side);
            inObjective.set(column);
        }
    }

    private void addSide(QuadraticConstraint row, int sign, double side, int restoredBy) {
        if (sign * side == Double.POSITIVE_INFINITY) {
            return;
        }
        if (restoredBy < 0) {
            rows.add(new Quadratic.Builder(problem)
                    .add(sign, row.terms(), -1)
                    .add(-sign * side)
                    .build());
            return;
        }
        LinearExpression linear = row.terms().linear();
        int column = problem.column(linear.variable(restoredBy));
        definitions.add(new Definition(
                column,
                linear.coefficient(restoredBy),
                row.terms(),
                sign < 0 ? side : Double.NEGATIVE_INFINITY,
                sign > 0 ? side : Double.POSITIVE_INFINITY));
    }

    private IntHashSet multiplied(QuadraticExpression terms) {
        IntHashSet columns = new IntHashSet();
        for (int position = 0; position < terms.size(); position++) {
            columns.add(problem.column(terms.first(position)));
            columns.add(problem.column(terms.second(position)));
        }
        return columns;
    }

    private boolean movesAtNoCost(int column, double direction) {
        return problem.cost(column) * direction <= 0 && isFreeToMove(column, direction);
    }

    /** The quadratic row itself has one lock each way, and so has every other that the column occurs in. */
    private boolean isFreeToMove(int column, double direction) {
        return direction > 0
                ? locks.up(column) == 1 && problem.upper(column) == Double.POSITIVE_INFINITY
                : locks.down(column) == 1 && problem.lower(column) == Double.NEGATIVE_INFINITY;
    }
}
