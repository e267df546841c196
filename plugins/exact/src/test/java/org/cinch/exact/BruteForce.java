package org.cinch.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.model.Constraint;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;

/**
 * The optimum of a tiny model: it tries all integers, and eliminates the other variables as Fourier and Motzkin did.
 */
final class BruteForce {
    private final Model model;
    private final int size;

    /** Each is a coefficient for every variable, one for the minimised objective's value, and a right-hand side. */
    private final List<Rational[]> rows = new ArrayList<>();

    private BruteForce(Model model) {
        this.model = model;
        size = model.variables().size();
        for (Variable variable : model.variables()) {
            add(LinearExpression.term(1, variable), variable.exactLower(), variable.exactUpper());
        }
        for (Constraint constraint : model.constraints()) {
            LinearConstraint row = (LinearConstraint) constraint;
            add(row.terms(), row.exactLower(), row.exactUpper());
        }
        addRow(model.objective(), sign(), Rational.ZERO)[size] = Rational.ONE.negate();
    }

    /** In the model's sense: the worst infinity if it is infeasible, and the best if it is unbounded. */
    static Rational optimum(Model model) {
        BruteForce search = new BruteForce(model);
        return search.least(search.rows, 0)
                .multiply(search.sign())
                .add(model.objective().exactConstant());
    }

    private Rational sign() {
        return Rational.of((long) model.sense().sign());
    }

    private void add(LinearExpression terms, Rational lower, Rational upper) {
        if (lower.isFinite()) {
            addRow(terms, Rational.ONE.negate(), lower.negate());
        }
        if (upper.isFinite()) {
            addRow(terms, Rational.ONE, upper);
        }
    }

    private Rational[] addRow(LinearExpression terms, Rational factor, Rational side) {
        Rational[] row = new Rational[size + 2];
        Arrays.fill(row, Rational.ZERO);
        for (int position = 0; position < terms.size(); position++) {
            row[terms.variable(position).index()] =
                    terms.exactCoefficient(position).multiply(factor);
        }
        row[size + 1] = side;
        rows.add(row);
        return row;
    }

    /** The continuous variables have to come first. */
    private Rational least(List<Rational[]> system, int column) {
        if (column == size) {
            Rational least = Rational.NEGATIVE_INFINITY;
            for (Rational[] row : system) {
                if (!row[size].isZero()) {
                    least = least.max(row[size + 1].divide(row[size]));
                } else if (row[size + 1].signum() < 0) {
                    return Rational.POSITIVE_INFINITY;
                }
            }
            return least;
        }
        Variable variable = model.variables().get(column);
        if (!variable.isInteger()) {
            return least(eliminated(system, column), column + 1);
        }
        Rational least = Rational.POSITIVE_INFINITY;
        for (long value = (long) Math.floor(variable.lower()); value <= Math.ceil(variable.upper()); value++) {
            List<Rational[]> fixed = new ArrayList<>();
            for (Rational[] row : system) {
                Rational[] copy = row.clone();
                copy[size + 1] = row[size + 1].subtract(row[column].multiply(Rational.of(value)));
                fixed.add(copy);
            }
            least = least.min(least(fixed, column + 1));
        }
        return least;
    }

    private static List<Rational[]> eliminated(List<Rational[]> system, int column) {
        List<Rational[]> rest = new ArrayList<>();
        for (Rational[] first : system) {
            if (first[column].isZero()) {
                rest.add(first);
            }
            for (Rational[] second : system) {
                if (first[column].signum() > 0 && second[column].signum() < 0) {
                    Rational factor = first[column].divide(second[column]).negate();
                    Rational[] sum = new Rational[first.length];
                    Arrays.setAll(sum, index -> first[index].add(second[index].multiply(factor)));
                    rest.add(sum);
                }
            }
        }
        return rest;
    }
}
