package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;

/**
 * A multiple of the source column has been added to the target, so the source holds {@code source - factor * target}.
 */
public record ColumnAddition(int target, double factor, int source) implements Step {
    @Override
    public void postsolve(double[] values) {
        values[source] += factor * values[target];
    }

    @Override
    public void project(double[] values) {
        values[source] -= factor * values[target];
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        if (terms.get(source) != 0) {
            terms.add(target, factor * terms.get(source));
        }
        return true;
    }

    @Override
    public void lift(SparseVector terms, CompensatedSum constant) {
        if (terms.get(source) != 0) {
            terms.add(target, -factor * terms.get(source));
        }
    }
}
