package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;

/** A column {@code x} now holds {@code t}, with {@code x = offset + step * t}. */
public record Rescaling(int column, double offset, double step) implements Step {
    @Override
    public void postsolve(double[] values) {
        values[column] = offset + step * values[column];
    }

    @Override
    public void project(double[] values) {
        values[column] = (values[column] - offset) / step;
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        if (terms.get(column) != 0) {
            constant.add(terms.get(column) * offset);
            terms.set(column, terms.get(column) * step);
        }
        return true;
    }

    @Override
    public void lift(SparseVector terms, CompensatedSum constant) {
        if (terms.get(column) != 0) {
            constant.add(-terms.get(column) * offset / step);
            terms.set(column, terms.get(column) / step);
        }
    }
}
