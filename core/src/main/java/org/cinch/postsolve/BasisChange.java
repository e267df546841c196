package org.cinch.postsolve;

import java.math.BigDecimal;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.SparseVector;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.Parametrization;

/**
 * Integers {@code x} have been replaced by {@code origin + basis * t}. The new integers are held by the first of the
 * columns that are not pinned. A pinned column keeps its meaning.
 */
public final class BasisChange implements Step {
    /** A sum this much smaller than its fractional terms is their rounding error. */
    private static final double CANCELLED = 1e-15;

    private final int[] columns;
    private final boolean[] pinned;
    private final int[] holders;
    private final long[] origin;
    private final long[][] basis;
    private final double[][] dual;

    public BasisChange(Parametrization change) {
        columns = change.columns().stream().mapToInt(MatrixColumn::index).toArray();
        pinned = new boolean[columns.length];
        for (int place = 0; place < columns.length; place++) {
            pinned[place] = change.columns().get(place).isPinned();
        }
        holders = change.columns().stream()
                .filter(column -> !column.isPinned())
                .limit(change.directions().size())
                .mapToInt(MatrixColumn::index)
                .toArray();
        origin = change.origin().stream().mapToLong(Long::longValue).toArray();
        basis = new long[holders.length][];
        dual = new double[holders.length][];
        for (int vector = 0; vector < holders.length; vector++) {
            Parametrization.Direction direction = change.directions().get(vector);
            basis[vector] =
                    direction.steps().stream().mapToLong(Long::longValue).toArray();
            dual[vector] =
                    direction.dual().stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** The columns that hold the new integers, in the order of the basis. */
    public int[] holders() {
        return holders.clone();
    }

    @Override
    public void postsolve(double[] values) {
        double[] expanded = new double[columns.length];
        for (int place = 0; place < columns.length; place++) {
            CompensatedSum sum = new CompensatedSum();
            sum.add((double) origin[place]);
            for (int vector = 0; vector < holders.length; vector++) {
                sum.add(basis[vector][place] * values[holders[vector]]);
            }
            expanded[place] = sum.value();
        }
        for (int place = 0; place < columns.length; place++) {
            if (!pinned[place]) {
                values[columns[place]] = expanded[place];
            }
        }
    }

    @Override
    public void project(double[] values) {
        double[] projected = new double[holders.length];
        for (int vector = 0; vector < holders.length; vector++) {
            for (int place = 0; place < columns.length; place++) {
                projected[vector] += dual[vector][place] * (values[columns[place]] - origin[place]);
            }
        }
        for (int vector = 0; vector < holders.length; vector++) {
            double value = projected[vector];
            values[holders[vector]] = Tolerances.DEFAULT.isIntegral(value) ? Math.rint(value) : value;
        }
    }

    @Override
    public boolean reduce(SparseVector terms, CompensatedSum constant) {
        double[] coefficients = new double[columns.length];
        for (int place = 0; place < columns.length; place++) {
            if (!pinned[place] && terms.get(columns[place]) != 0) {
                coefficients[place] = terms.get(columns[place]);
                terms.set(columns[place], 0);
            }
        }
        constant.add(product(coefficients, origin));
        for (int vector = 0; vector < holders.length; vector++) {
            double coefficient = product(coefficients, basis[vector]);
            if (coefficient != 0) {
                terms.set(holders[vector], coefficient);
            }
        }
        return true;
    }

    @Override
    public void lift(SparseVector terms, CompensatedSum constant) {
        double[] coefficients = new double[holders.length];
        for (int vector = 0; vector < holders.length; vector++) {
            coefficients[vector] = terms.get(holders[vector]);
            terms.set(holders[vector], 0);
        }
        for (int vector = 0; vector < holders.length; vector++) {
            for (int place = 0; place < columns.length && coefficients[vector] != 0; place++) {
                double coefficient = coefficients[vector] * dual[vector][place];
                terms.add(columns[place], coefficient);
                constant.add(-coefficient * origin[place]);
            }
        }
    }

    /** Rounded only once, since a reduced basis is made so that large terms cancel. */
    private static double product(double[] coefficients, long[] vector) {
        BigDecimal sum = BigDecimal.ZERO;
        double inexact = 0;
        for (int place = 0; place < vector.length; place++) {
            double coefficient = coefficients[place];
            if (coefficient != 0 && vector[place] != 0) {
                sum = sum.add(BigDecimal.valueOf(coefficient).multiply(BigDecimal.valueOf(vector[place])));
                inexact += coefficient == Math.rint(coefficient) ? 0 : Math.abs(coefficient * vector[place]);
            }
        }
        double product = sum.doubleValue();
        return Math.abs(product) <= CANCELLED * inexact ? 0 : product;
    }
}
