package org.cinch.postsolve;

import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;

/** A column has been eliminated through an equation, in which its coefficient is the pivot. */
public record Substitution(int column, double pivot, Row equation) implements Step {
    @Override
    public void postsolve(double[] values) {
        values[column] = 0;
        values[column] = (equation.upper() - equation.activity(values)) / pivot;
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        double factor = terms.get(column) / pivot;
        if (factor != 0) {
            equation.addTo(terms, -factor);
            terms.set(column, 0);
            constant.add(factor * equation.upper());
        }
        return true;
    }
}
