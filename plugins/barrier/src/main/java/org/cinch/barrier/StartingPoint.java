package org.cinch.barrier;

import java.util.Arrays;

/** Mehrotra's starting point: the least-squares solutions of the equations, shifted well inside the bounds. */
final class StartingPoint {
    /** Slacks and their duals start at no less than this share of the size of the values and of the gradient. */
    private static final double LEAST_SHIFT = 0.1;

    /** A bound is far at this multiple of the size of the values. */
    private static final double FAR = 100;

    private static final double DELTA = 1e-10;
    private static final double SHIFT = 1e-8;

    private StartingPoint() {}

    /** Fills in a point that is zero. Returns false if it was stopped. */
    static boolean find(StandardForm form, NewtonSystem system, Iterate point) {
        double[] ones = new double[form.columns];
        Arrays.fill(ones, 1);
        if (!system.factorize(ones, DELTA, SHIFT, 1)) {
            return false;
        }
        for (int column = 0; column < form.columns; column++) {
            point.value[column] = Math.max(form.lower[column], Math.min(form.upper[column], 0));
        }
        double[] infeasibility = form.rightSide.clone();
        form.matrix.addProduct(-1, point.value, infeasibility);
        double[] change = new double[form.columns];
        system.solve(new double[form.columns], infeasibility, change, point.dual);
        Vectors.addMultiple(1, change, point.value);

        double[] gradient = form.cost.clone();
        form.hessian.addProduct(1, point.value, gradient);
        double gradientSize = Vectors.rootMeanSquare(gradient);
        system.solve(gradient, new double[form.rows], change, point.dual);
        form.matrix.addTransposedProduct(-1, point.dual, gradient);
        for (int bound = 0; bound < form.bounds(); bound++) {
            int column = form.boundColumn[bound];
            boolean boxed = Double.isFinite(form.upper[column] - form.lower[column]);
            double dual = form.boundSign[bound] * gradient[column];
            point.slack[bound] = form.boundSign[bound] * point.value[column] - form.signedBound[bound];
            point.boundDual[bound] = boxed ? Math.max(dual, 0) : dual;
        }
        shiftInside(point, Math.max(Vectors.maxNorm(point.value), typicalBound(form)), gradientSize);
        return true;
    }

    /** The geometric mean of the bounds that are not zero, without those so large that they stand for none. */
    private static double typicalBound(StandardForm form) {
        long exponents = 0;
        int count = 0;
        for (double bound : form.signedBound) {
            if (Math.abs(bound) > 1e-9 && Math.abs(bound) < 1e9) {
                exponents += Math.getExponent(bound);
                count++;
            }
        }
        return count == 0 ? 0 : Math.scalb(1.0, (int) (exponents / count));
    }

    private static void shiftInside(Iterate point, double valueSize, double gradientSize) {
        double[] slack = point.slack;
        double[] dual = point.boundDual;
        double primalShift = valueSize > 0 ? LEAST_SHIFT * valueSize : 1;
        double dualShift = gradientSize > 0 ? LEAST_SHIFT * gradientSize : 1;
        for (int bound = 0; bound < slack.length; bound++) {
            primalShift = Math.max(primalShift, -1.5 * slack[bound]);
            dualShift = Math.max(dualShift, -1.5 * dual[bound]);
        }
        // A bound far beyond all values is likely to stay inactive, and must not push the others away.
        double far = FAR * Math.max(valueSize, primalShift);
        double products = 0;
        double slacks = 0;
        double duals = 0;
        for (int bound = 0; bound < slack.length; bound++) {
            slack[bound] += primalShift;
            dual[bound] += dualShift;
            double near = Math.min(slack[bound], far);
            products += near * dual[bound];
            slacks += near;
            duals += dual[bound];
        }
        for (int bound = 0; bound < slack.length; bound++) {
            slack[bound] += 0.5 * products / duals;
            dual[bound] += 0.5 * products / slacks;
            if (slack[bound] > 2 * far) {
                dual[bound] *= 2 * far / slack[bound];
            }
        }
    }
}
