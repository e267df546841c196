package org.cinch.checkpoint;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cinch.numerics.Row;
import org.cinch.postsolve.Presolved;
import org.jspecify.annotations.Nullable;

/**
 * A linear function of the model's variables, for which presolve has made a column by merging or rescaling them.
 *
 * @param terms the coefficients, by variable
 * @param constant what is added to their sum
 * @param integer whether the column was an integer
 */
record Form(SortedMap<Integer, Double> terms, double constant, boolean integer) {
    /** What a column of a derived problem stands for; null if that is no linear function of the model's variables. */
    static @Nullable Form of(Presolved presolved, int column) {
        Row isZero = presolved.lift(Row.of(0, new int[] {column}, new double[] {1}, 0));
        if (Double.isInfinite(isZero.upper())) {
            return null;
        }
        SortedMap<Integer, Double> terms = new TreeMap<>();
        for (int position = 0; position < isZero.size(); position++) {
            terms.put(isZero.column(position), isZero.coefficient(position));
        }
        return new Form(terms, 0.0 - isZero.upper(), presolved.problem().isInteger(column));
    }

    double valueAt(double[] values) {
        double sum = constant;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            sum += term.getValue() * values[term.getKey()];
        }
        return sum;
    }

    /** The equation that gives a column this function's value. */
    Row defining(int column) {
        Map<Integer, Double> all = new LinkedHashMap<>(Map.of(column, -1.0));
        all.putAll(terms);
        return row(0.0 - constant, all, 0.0 - constant);
    }

    /** A row with some terms, in their order. */
    static Row row(double lower, Map<Integer, Double> terms, double upper) {
        int[] columns = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
        return Row.of(
                lower, columns, Arrays.stream(columns).mapToDouble(terms::get).toArray(), upper);
    }
}
