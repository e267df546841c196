package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;

/** A column has been replaced by a value. */
public record Fixing(int column, double value) implements Step {
    @Override
    public void postsolve(double[] values) {
        values[column] = value;
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        if (terms.get(column) != 0) {
            constant.add(terms.get(column) * value);
            terms.set(column, 0);
        }
        return true;
    }
}
