package org.cinch.interval;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cinch.interval.arithmetic.Curve;
import org.cinch.interval.arithmetic.Elementary;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.arithmetic.Power;
import org.cinch.interval.arithmetic.Sinusoid;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.GraphNode;
import org.cinch.interval.graph.Product;
import org.cinch.interval.graph.Sum;
import org.cinch.numerics.Row;

/** The oracle: sums and products without error, and functions to 50 digits. Null stands for undefined or vast. */
final class Exact {
    private static final MathContext DIGITS = new MathContext(50);
    private static final BigDecimal OWN_ERROR = new BigDecimal("1e-40");

    private Exact() {}

    static BigDecimal of(double value) {
        return new BigDecimal(value);
    }

    static BigDecimal apply(Curve curve, BigDecimal argument) {
        double rough = curve.at(argument.doubleValue());
        if (!(Math.abs(rough) < 1e300) || Math.abs(argument.doubleValue()) > (curve == Elementary.EXP ? 700 : 1e15)) {
            return null;
        }
        if (curve instanceof Power power) {
            double exponent = power.exponent();
            if (argument.signum() == 0) {
                return argument;
            }
            return exponent == Math.rint(exponent)
                    ? argument.pow((int) exponent, DIGITS)
                    : BigDecimalMath.pow(argument.round(DIGITS), of(exponent), DIGITS);
        } else if (curve instanceof Sinusoid) {
            return curve == Sinusoid.SIN ? BigDecimalMath.sin(argument, DIGITS) : BigDecimalMath.cos(argument, DIGITS);
        }
        return switch ((Elementary) curve) {
            case EXP -> BigDecimalMath.exp(argument, DIGITS);
            case LOG -> BigDecimalMath.log(argument.round(DIGITS), DIGITS);
            case ABS -> argument.abs();
        };
    }

    /** The value of every node of a graph. */
    static BigDecimal[] values(List<GraphNode> nodes, double[] point) {
        BigDecimal[] values = new BigDecimal[nodes.size()];
        for (int index = 0; index < values.length; index++) {
            GraphNode node = nodes.get(index);
            if (node instanceof Sum sum) {
                values[index] = of(sum.constant());
                for (int term = 0; term < sum.arity(); term++) {
                    values[index] = values[index].add(of(sum.weights()[term]).multiply(values[sum.operand(term)]));
                }
            } else if (node instanceof Product product) {
                values[index] = values[product.left()].multiply(values[product.right()]);
            } else {
                values[index] =
                        node instanceof Call call ? apply(call.curve(), values[call.argument()]) : of(point[index]);
            }
            if (values[index] == null || Math.abs(values[index].doubleValue()) > 1e5) {
                return null;
            }
        }
        return values;
    }

    static boolean holdsExactly(Interval interval, BigDecimal value) {
        return holds(interval, value, BigDecimal.ZERO);
    }

    /** Allows for the oracle's own error, which is some 24 digits below that of a double. */
    static boolean holds(Interval interval, BigDecimal value) {
        return holds(interval, value, value.abs().add(BigDecimal.ONE).multiply(OWN_ERROR));
    }

    static boolean holds(Row row, BigDecimal[] values) {
        BigDecimal activity = BigDecimal.ZERO;
        for (int position = 0; position < row.size(); position++) {
            activity = activity.add(of(row.coefficient(position)).multiply(values[row.column(position)]));
        }
        return holds(new Interval(row.lower(), row.upper()), activity, new BigDecimal("1e-30"));
    }

    private static boolean holds(Interval interval, BigDecimal value, BigDecimal slack) {
        return !interval.isEmpty()
                && (interval.lower() == Double.NEGATIVE_INFINITY
                        || of(interval.lower()).compareTo(value.add(slack)) <= 0)
                && (interval.upper() == Double.POSITIVE_INFINITY
                        || of(interval.upper()).compareTo(value.subtract(slack)) >= 0);
    }
}
