package org.cinch.cli.report;

import java.util.Locale;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * The shapes of linear rows. A row belongs to the first that fits.
 *
 * <p>An aggregation is an equation with two terms. A precedence is {@code a x - a y <= b}, unless just one of the two
 * is binary. Partitioning, packing and covering ask for exactly, at most or at least one of some literals, and a
 * cardinality is any other limit on their number. A variable bound has two terms, with a binary. A knapsack has whole
 * coefficients on binaries or integers. The last three have no integers, none but binaries, or any.
 */
enum RowClass {
    EMPTY,
    FREE,
    SINGLETON,
    AGGREGATION,
    SET_PARTITIONING,
    SET_PACKING,
    SET_COVERING,
    PRECEDENCE,
    VARIABLE_BOUND,
    CARDINALITY,
    KNAPSACK,
    INTEGER_KNAPSACK,
    CONTINUOUS,
    MIXED_BINARY,
    GENERAL_LINEAR;

    static RowClass of(LinearConstraint row) {
        LinearExpression terms = row.terms();
        if (terms.size() == 0) {
            return EMPTY;
        } else if (Double.isInfinite(row.lower()) && Double.isInfinite(row.upper())) {
            return FREE;
        } else if (terms.size() == 1) {
            return SINGLETON;
        } else if (terms.size() == 2 && row.lower() == row.upper()) {
            return AGGREGATION;
        }
        int binaries = 0;
        int integers = 0;
        int negatives = 0;
        boolean uniform = true;
        boolean whole = true;
        double unit = Math.abs(terms.coefficient(0));
        for (int position = 0; position < terms.size(); position++) {
            double coefficient = terms.coefficient(position);
            binaries += isBinary(terms.variable(position)) ? 1 : 0;
            integers += terms.variable(position).isInteger() ? 1 : 0;
            negatives += coefficient < 0 ? 1 : 0;
            uniform &= Math.abs(coefficient) == unit;
            whole &= coefficient == Math.rint(coefficient);
        }
        if (terms.size() == 2 && uniform && negatives == 1 && binaries != 1) {
            return PRECEDENCE;
        } else if (binaries == terms.size() && uniform) {
            return counting(row.lower() / unit + negatives, row.upper() / unit + negatives, terms.size());
        } else if (terms.size() == 2 && binaries > 0) {
            return VARIABLE_BOUND;
        } else if (integers == terms.size() && whole) {
            return binaries == integers ? KNAPSACK : INTEGER_KNAPSACK;
        }
        return integers == 0 ? CONTINUOUS : binaries == integers ? MIXED_BINARY : GENERAL_LINEAR;
    }

    static boolean isBinary(Variable variable) {
        return variable.isInteger() && variable.lower() >= 0 && variable.upper() <= 1;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Classifies limits on how many of some literals are true, which also limit how many are false. */
    private static RowClass counting(double least, double most, int size) {
        if (least == most) {
            return least == 1 || least == size - 1 ? SET_PARTITIONING : CARDINALITY;
        } else if (least <= 0) {
            return most == 1 ? SET_PACKING : most == size - 1 ? SET_COVERING : CARDINALITY;
        } else if (most >= size) {
            return least == 1 ? SET_COVERING : least == size - 1 ? SET_PACKING : CARDINALITY;
        }
        return CARDINALITY;
    }
}
