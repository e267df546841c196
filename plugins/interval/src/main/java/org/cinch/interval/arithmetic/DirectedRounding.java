package org.cinch.interval.arithmetic;

/**
 * Operations rounded downwards; negation gives those rounded upwards. The JVM only rounds to nearest, so each finds the
 * sign of its own error, and exact results stay exact.
 */
final class DirectedRounding {
    /** Below this, the error of a product may itself underflow. */
    private static final double TINY = 1e-280;

    private DirectedRounding() {}

    static double sumDown(double left, double right) {
        double sum = left + right;
        double rightPart = sum - left;
        double error = (left - (sum - rightPart)) + (right - rightPart);
        return error >= 0 ? sum : Math.nextDown(sum);
    }

    static double sumUp(double left, double right) {
        return -sumDown(-left, -right);
    }

    /** Zero times infinity is zero, since an infinite end is not a member of its interval. */
    static double productDown(double left, double right) {
        if (left == 0 || right == 0) {
            return 0;
        }
        double product = left * right;
        if (Math.abs(product) < TINY) {
            return (left > 0) == (right > 0) ? Math.max(0, Math.nextDown(product)) : Math.nextDown(product);
        }
        return Math.fma(left, right, -product) >= 0 ? product : Math.nextDown(product);
    }

    static double productUp(double left, double right) {
        return -productDown(-left, right);
    }

    /** The divisor is positive, or a zero that stands for the limit from above. */
    static double quotientDown(double dividend, double divisor) {
        if (dividend == 0 || divisor == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double quotient = dividend / Math.abs(divisor);
        return productUp(quotient, divisor) <= dividend && Double.isFinite(quotient)
                ? quotient
                : Math.nextDown(quotient);
    }

    static double quotientUp(double dividend, double divisor) {
        return -quotientDown(-dividend, divisor);
    }

    /** {@link Math} promises its functions to one unit in the last place, which is two steps below a power of two. */
    static double below(double approximation) {
        return Math.nextDown(Math.nextDown(approximation));
    }

    static double above(double approximation) {
        return Math.nextUp(Math.nextUp(approximation));
    }
}
