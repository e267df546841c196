package org.cinch.mip.logic;

import java.util.Arrays;
import org.cinch.numerics.Row;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/** Writes clauses as rows. */
final class ClauseRows {
    private ClauseRows() {}

    /** The row that says that at least one of the literals is true. A variable may occur more than once. */
    static Row atLeastOne(int... literals) {
        IntDoubleHashMap terms = new IntDoubleHashMap();
        double lower = 1;
        for (int literal : literals) {
            terms.addToValue(Literals.variable(literal), Literals.isPositive(literal) ? 1 : -1);
            lower -= Literals.isPositive(literal) ? 0 : 1;
        }
        int[] columns = terms.keySet().toSortedArray();
        double[] coefficients = new double[columns.length];
        Arrays.setAll(coefficients, position -> terms.get(columns[position]));
        return Row.of(lower, columns, coefficients, Double.POSITIVE_INFINITY);
    }
}
