package org.cinch.checkpoint;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cinch.numerics.Row;
import org.cinch.postsolve.Presolved;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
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
        IntArrayList columns = IntArrayList.newListWith(column);
        DoubleArrayList coefficients = DoubleArrayList.newListWith(-1);
        terms.keySet().forEach(columns::add);
        terms.values().forEach(coefficients::add);
        return Row.of(0.0 - constant, columns.toArray(), coefficients.toArray(), 0.0 - constant);
    }
}
