package org.cinch.rational;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.cinch.rational.system.Budget;
import org.cinch.rational.system.ScaledVector;

/**
 * A linear model in exact numbers, as it was when this was made. Columns and rows are in the model's order. It always
 * minimises: the costs and the constant of a model that maximises are negated.
 */
public final class RationalProblem {
    private final boolean maximizing;
    private final Rational constant;
    private final Rational[] costs;
    private final Rational[] lower;
    private final Rational[] upper;
    private final BitSet integers = new BitSet();
    private final List<RationalRow> rows;

    /** Takes even a rounded model as it is. Throws {@link Budget.Exhausted} if it is stopped. */
    RationalProblem(Model model, Budget budget) {
        maximizing = model.sense() == Sense.MAXIMIZE;
        LinearExpression objective = model.objective();
        Rational sign = Rational.of(maximizing ? -1 : 1);
        constant = objective.exactConstant().multiply(sign);
        costs = ScaledVector.zeros(model.variables().size());
        for (int position = 0; position < objective.size(); position++) {
            costs[objective.variable(position).index()] =
                    objective.exactCoefficient(position).multiply(sign);
        }
        lower = new Rational[costs.length];
        upper = new Rational[costs.length];
        for (Variable variable : model.variables()) {
            lower[variable.index()] = variable.exactLower();
            upper[variable.index()] = variable.exactUpper();
            integers.set(variable.index(), variable.isInteger());
        }
        List<RationalRow> converted = new ArrayList<>();
        for (Constraint constraint : model.constraints()) {
            if (!(constraint instanceof LinearConstraint row)) {
                throw new IllegalArgumentException("constraint '" + model.constraintName(converted.size()) + "' ("
                        + constraint.getClass().getSimpleName() + ") can't be treated exactly; only linear rows can");
            }
            budget.spend(row.terms().size(), Long.SIZE);
            converted.add(row(row));
        }
        rows = List.copyOf(converted);
    }

    /**
     * The exact view of a model.
     *
     * @throws IllegalArgumentException if the model is not linear, has several objectives, or was rounded when read
     */
    public static RationalProblem of(Model model) {
        if (model.isRounded()) {
            throw new IllegalArgumentException("numbers of model '" + model.name()
                    + "' may have been rounded when it was read; read it with ModelFiles.readExactly");
        } else if (!model.laterObjectives().isEmpty()) {
            throw new IllegalArgumentException("a model with several objectives can't be treated exactly");
        }
        return new RationalProblem(model, new Budget());
    }

    private static RationalRow row(LinearConstraint row) {
        LinearExpression terms = row.terms();
        int[] columns = new int[terms.size()];
        Rational[] coefficients = new Rational[terms.size()];
        for (int position = 0; position < columns.length; position++) {
            columns[position] = terms.variable(position).index();
            coefficients[position] = terms.exactCoefficient(position);
        }
        return RationalRow.of(row.exactLower(), columns, coefficients, row.exactUpper());
    }

    /** The number of columns. */
    public int columnCount() {
        return costs.length;
    }

    /** A column's cost. */
    public Rational cost(int column) {
        return costs[column];
    }

    /** A column's lower bound, which need not be whole for an integer. */
    public Rational lower(int column) {
        return lower[column];
    }

    /** A column's upper bound, likewise. */
    public Rational upper(int column) {
        return upper[column];
    }

    /** The objective's constant. */
    public Rational constant() {
        return constant;
    }

    /** Whether a column takes only whole values. */
    public boolean isInteger(int column) {
        return integers.get(column);
    }

    /** Whether the model's objective is minus this one. */
    public boolean isMaximizing() {
        return maximizing;
    }

    /** The rows. */
    public List<RationalRow> rows() {
        return rows;
    }

    /** The objective at a point, with the constant. */
    public Rational objective(Rational[] values) {
        RationalSum sum = new RationalSum();
        sum.add(constant);
        for (int column = 0; column < costs.length; column++) {
            sum.add(costs[column], values[column]);
        }
        return sum.value();
    }

    /** Whether a point meets the bounds, the rows and integrality. */
    public boolean isFeasible(Rational[] values) {
        for (int column = 0; column < costs.length; column++) {
            Rational value = values[column];
            if (!isBetween(lower[column], value, upper[column]) || (isInteger(column) && !value.isInteger())) {
                return false;
            }
        }
        return rows.stream().allMatch(row -> isBetween(row.lower(), row.activity(values), row.upper()));
    }

    private static boolean isBetween(Rational least, Rational value, Rational most) {
        return least.compareTo(value) <= 0 && value.compareTo(most) <= 0;
    }
}
