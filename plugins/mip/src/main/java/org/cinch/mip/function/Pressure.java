package org.cinch.mip.function;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cinch.mip.constraint.BendersMaster;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.QuadraticConstraint;
import org.cinch.model.QuadraticExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.state.Side;

/**
 * What holds each column back from moving: its locks and its cost. An equation with a column of its own, as in {@code
 * total = sum of errors}, holds nothing back by itself. That column follows the others, which take on its cost and
 * bounds.
 */
final class Pressure {
    private final Problem problem;
    private final int[] down;
    private final int[] up;
    private final double[] costs;
    private final List<Follower> followers = new ArrayList<>();

    /** A column that moves by so much for each unit of some others. */
    private record Follower(int column, Row rates) {}

    /** Takes the functions' results, of which only the equations matter. */
    Pressure(Problem problem, FunctionRows formulation, BitSet results) {
        this.problem = problem;
        List<Constraint> binding = problem.constraints().stream()
                .filter(constraint -> !(constraint instanceof BendersMaster))
                .toList();
        Locks locks = Locks.of(problem.toBuilder().setConstraints(binding).build());
        down = IntStream.range(0, problem.columnCount()).map(locks::down).toArray();
        up = IntStream.range(0, problem.columnCount()).map(locks::up).toArray();
        costs = IntStream.range(0, problem.columnCount())
                .mapToDouble(problem::cost)
                .toArray();
        IntPredicate isOwn = column ->
                locks.down(column) == 1 && locks.up(column) == 1 && !problem.isInteger(column) && !results.get(column);
        for (Row row : problem.rows()) {
            if (row.lower() == row.upper() && columns(row).anyMatch(results::get)) {
                columns(row)
                        .filter(isOwn)
                        .findFirst()
                        .ifPresent(own -> follow(row, own, ownRange(row, own, formulation)));
            }
        }
        for (Constraint constraint : binding) {
            if (constraint instanceof QuadraticConstraint equation && equation.lower() == equation.upper()) {
                Row row = outsideProducts(equation.terms());
                columns(row).filter(isOwn).findFirst().ifPresent(own -> follow(row, own, Range.ALL));
            }
        }
    }

    /**
     * Whether a column can move towards a bound without breaking anything, and at no cost or, if strictly, at a gain.
     */
    boolean isFreeTowards(int column, Side side, boolean strictly) {
        double gain = side.sign() * costs[column];
        return (side == Side.LOWER ? down : up)[column] == 0 && (strictly ? gain > 0 : gain >= 0);
    }

    /** Takes away the two locks that a constraint has on a column. */
    void release(int column) {
        down[column]--;
        up[column]--;
    }

    /** Adds a row's locks on the problem's own columns. */
    void add(Row row) {
        for (int position = 0; position < row.size(); position++) {
            if (row.column(position) < down.length) {
                lock(
                        row.column(position),
                        row.coefficient(position),
                        Double.isFinite(row.lower()),
                        Double.isFinite(row.upper()));
            }
        }
    }

    /** Moves the columns that follow others, once those have moved. */
    void restoreEquations(double[] before, double[] after) {
        for (Follower follower : followers) {
            Row rates = follower.rates();
            for (int position = 0; position < rates.size(); position++) {
                int column = rates.column(position);
                after[follower.column()] += rates.coefficient(position) * (after[column] - before[column]);
            }
        }
    }

    private void follow(Row equation, int own, Range range) {
        double pivot = pivot(equation, own);
        int[] columns = columns(equation).toArray();
        double[] rates = new double[columns.length];
        for (int position = 0; position < columns.length; position++) {
            int column = columns[position];
            if (column != own) {
                rates[position] = -equation.coefficient(position) / pivot;
                release(column);
                costs[column] += rates[position] * problem.cost(own);
                lock(
                        column,
                        rates[position],
                        !range.respects(Side.LOWER, problem.lower(own)),
                        !range.respects(Side.UPPER, problem.upper(own)));
            }
        }
        followers.add(new Follower(own, Row.of(0, columns, rates, 0)));
    }

    private void lock(int column, double coefficient, boolean hasLower, boolean hasUpper) {
        down[column] += (coefficient > 0 ? hasLower : hasUpper) ? 1 : 0;
        up[column] += (coefficient > 0 ? hasUpper : hasLower) ? 1 : 0;
    }

    /** The linear terms whose variables are in no product. */
    private Row outsideProducts(QuadraticExpression terms) {
        Set<Variable> multiplied = new HashSet<>();
        for (int position = 0; position < terms.size(); position++) {
            multiplied.add(terms.first(position));
            multiplied.add(terms.second(position));
        }
        LinearExpression linear = terms.linear();
        return problem.row(LinearExpression.sum(
                        linear.variables(),
                        variable -> LinearExpression.term(
                                multiplied.contains(variable) ? 0 : linear.coefficient(variable), variable))
                .equalTo(0));
    }

    private static Range ownRange(Row equation, int own, FunctionRows formulation) {
        Range range = new Range(equation.lower(), equation.upper());
        for (int position = 0; position < equation.size(); position++) {
            if (equation.column(position) != own) {
                range = range.plus(
                        formulation.bounds(equation.column(position)).times(-equation.coefficient(position)));
            }
        }
        return range.times(1 / pivot(equation, own));
    }

    private static double pivot(Row row, int column) {
        return row.coefficient(columns(row).boxed().toList().indexOf(column));
    }

    private static IntStream columns(Row row) {
        return IntStream.range(0, row.size()).map(row::column);
    }
}
