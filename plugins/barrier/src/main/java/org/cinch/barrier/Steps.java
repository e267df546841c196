package org.cinch.barrier;

/** The lengths of a primal and a dual step, each at most 1. */
record Steps(double primal, double dual) {
    private static final int NONE = -1;

    /** A step goes between these shares of the way to the boundary. */
    private static final double LEAST_SHARE = 0.9;

    private static final double GREATEST_SHARE = 0.9999;

    /** The blocking product should end at this share of the mean. */
    private static final double BLOCKING_PRODUCT = 0.05;

    /** The longest steps that keep the slacks and their duals nonnegative. */
    static Steps toBoundary(Iterate point, Iterate direction) {
        return new Steps(
                stepTo(blocking(point.slack, direction.slack), point.slack, direction.slack),
                stepTo(blocking(point.boundDual, direction.boundDual), point.boundDual, direction.boundDual));
    }

    /** Mehrotra's rule: stop where the blocking product is a share of the mean that the longest steps would leave. */
    static Steps inside(Iterate point, Iterate direction) {
        int slack = blocking(point.slack, direction.slack);
        int boundDual = blocking(point.boundDual, direction.boundDual);
        Steps longest = new Steps(
                stepTo(slack, point.slack, direction.slack), stepTo(boundDual, point.boundDual, direction.boundDual));
        double product = BLOCKING_PRODUCT * point.complementarityAfter(direction, longest);
        double primal = 1;
        double dual = 1;
        if (slack != NONE) {
            double partner = point.boundDual[slack] + longest.dual * direction.boundDual[slack];
            primal = stepShortOf(product, point.slack[slack], direction.slack[slack], partner);
        }
        if (boundDual != NONE) {
            double partner = point.slack[boundDual] + longest.primal * direction.slack[boundDual];
            dual = stepShortOf(product, point.boundDual[boundDual], direction.boundDual[boundDual], partner);
        }
        return new Steps(primal, dual);
    }

    /** The element that first reaches zero, or {@link #NONE} if none comes near it in a full step. */
    private static int blocking(double[] values, double[] rates) {
        int first = NONE;
        double step = 1 / LEAST_SHARE;
        for (int index = 0; index < values.length; index++) {
            if (values[index] + step * rates[index] <= 0) {
                step = -values[index] / rates[index];
                first = index;
            }
        }
        return first;
    }

    private static double stepTo(int blocking, double[] values, double[] rates) {
        return blocking == NONE ? 1 : Math.min(1, -values[blocking] / rates[blocking]);
    }

    private static double stepShortOf(double product, double blocked, double rate, double partner) {
        double share = partner > 0 ? 1 - product / (partner * blocked) : 0;
        return Math.min(1, Math.max(LEAST_SHARE, Math.min(GREATEST_SHARE, share)) * -blocked / rate);
    }

    double shorter() {
        return Math.min(primal, dual);
    }

    double product() {
        return primal * dual;
    }
}
