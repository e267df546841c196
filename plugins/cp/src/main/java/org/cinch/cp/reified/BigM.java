package org.cinch.cp.reified;

import org.cinch.cp.signed.Signed;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.cinch.state.Domain;

/** The LP rows of inequalities that have no alternative. */
final class BigM {
    /** A row with a larger coefficient does the LP more harm than good. */
    private static final double LARGEST = 1e6;

    private BigM() {}

    /** The inequality without its literal. */
    static Row plain(HalfReifiedSum inequality) {
        return row(inequality, 0);
    }

    /** The inequality, relaxed by so much where its literal is false. */
    static Row row(HalfReifiedSum inequality, double bigM) {
        int size = inequality.terms.length;
        int[] columns = new int[size + 1];
        double[] coefficients = new double[size + 1];
        for (int position = 0; position < size; position++) {
            columns[position] = Signed.variable(inequality.terms[position]);
            coefficients[position] = Signed.sign(inequality.terms[position]) * inequality.weights[position];
        }
        boolean isPositive = Literals.isPositive(inequality.literal);
        columns[size] = Literals.variable(inequality.literal);
        coefficients[size] = isPositive ? bigM : -bigM;
        return Row.of(Double.NEGATIVE_INFINITY, columns, coefficients, inequality.capacity + (isPositive ? bigM : 0));
    }

    /** The most by which the global bounds let the sum exceed its capacity; 0 if that gives no useful row. */
    static double of(HalfReifiedSum inequality, Domain domain) {
        double most = -inequality.capacity;
        double magnitude = Math.abs(most);
        for (int position = 0; position < inequality.terms.length; position++) {
            int term = inequality.terms[position];
            if (Signed.variable(term) == Literals.variable(inequality.literal)) {
                return 0;
            }
            double greatest = -inequality.weights[position] * Signed.globalLeast(Signed.negation(term), domain);
            most += greatest;
            magnitude += Math.abs(greatest);
        }
        return most > 0 && most <= LARGEST && magnitude < HalfReifiedSum.EXACT ? most : 0;
    }

    /** By how much the sum exceeds its capacity at a point. */
    static double excess(HalfReifiedSum inequality, double[] values) {
        double excess = -inequality.capacity;
        for (int position = 0; position < inequality.terms.length; position++) {
            int term = inequality.terms[position];
            excess += inequality.weights[position] * Signed.sign(term) * values[Signed.variable(term)];
        }
        return excess;
    }
}
