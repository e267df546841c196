package org.cinch.barrier;

import org.jspecify.annotations.Nullable;

/**
 * Checks whether a vector proves a program infeasible or unbounded. On such a program the iterates run off along a ray.
 * The checks use the scaled data, which are the caller's times powers of two.
 */
final class Rays {
    /** What a ray may leave of a sum that should vanish, as a share of its largest element. */
    private static final double LEAK = 1e-11;

    /** A proof must survive moving this far along each such sum. */
    private static final double DISTANCE = 1e8;

    private static final double ROUNDING = 1e-11;
    private static final double FEASIBILITY = 1e-7;

    private Rays() {}

    /** The multipliers, cleaned and of length 1, if {@code y A x} stays below {@code y b} within the bounds. */
    static double @Nullable [] farkas(StandardForm form, double[] multipliers) {
        double[] ray = normalized(multipliers);
        for (int slack = form.structurals; slack < form.columns; slack++) {
            int row = form.matrix.index()[form.matrix.start()[slack]];
            if (!Double.isFinite(ray[row] > 0 ? form.lower[slack] : form.upper[slack])) {
                ray[row] = 0;
            }
        }
        double margin = 0;
        double terms = 0;
        for (int row = 0; row < form.rows; row++) {
            margin += ray[row] * form.rightSide[row];
            terms += Math.abs(ray[row] * form.rightSide[row]);
        }
        for (int column = 0; column < form.columns; column++) {
            double coefficient = form.matrix.dot(column, ray);
            double bound = coefficient > 0 ? form.upper[column] : form.lower[column];
            if (Double.isFinite(bound)) {
                margin -= coefficient * bound;
                terms += Math.abs(coefficient * bound);
            } else if (Math.abs(coefficient) <= LEAK) {
                double other = coefficient > 0 ? form.lower[column] : form.upper[column];
                margin -= Math.abs(coefficient) * (DISTANCE + (Double.isFinite(other) ? Math.abs(other) : 0));
            } else {
                return null;
            }
        }
        return margin > ROUNDING * terms + FEASIBILITY * Vectors.maxNorm(ray, form.rowScale) ? ray : null;
    }

    /** The direction, cleaned and of length 1, if it keeps all rows and bounds, has no curvature, and gains. */
    static double @Nullable [] descent(StandardForm form, double[] direction) {
        double[] ray = direction.clone();
        for (int column = 0; column < form.columns; column++) {
            if (Double.isFinite(ray[column] > 0 ? form.upper[column] : form.lower[column])) {
                ray[column] = 0;
            }
        }
        ray = normalized(ray);
        double gain = 0;
        double terms = 0;
        for (int column = 0; column < form.columns; column++) {
            gain -= form.cost[column] * ray[column];
            terms += Math.abs(form.cost[column] * ray[column]);
        }
        double[] drift = new double[form.rows];
        form.matrix.addProduct(1, ray, drift);
        double leak = Vectors.maxNorm(drift);
        boolean gains = gain > FEASIBILITY * terms + DISTANCE * leak * Vectors.maxNorm(form.cost);
        return gains && leak <= LEAK && isFlat(form.hessian, ray) ? ray : null;
    }

    /** Each row is judged by its own size, since a tiny curvature still ends the descent. */
    private static boolean isFlat(SparseColumns hessian, double[] ray) {
        for (int column = 0; column < ray.length; column++) {
            double terms = 0;
            for (int entry = hessian.start()[column]; entry < hessian.start()[column + 1]; entry++) {
                terms += Math.abs(hessian.value()[entry]);
            }
            if (Math.abs(hessian.dot(column, ray)) > LEAK * terms) {
                return false;
            }
        }
        return true;
    }

    private static double[] normalized(double[] vector) {
        double length = Vectors.maxNorm(vector);
        double[] unit = new double[vector.length];
        for (int index = 0; index < unit.length; index++) {
            unit[index] = Math.abs(vector[index]) > LEAK * LEAK * length ? vector[index] / length : 0;
        }
        return unit;
    }
}
