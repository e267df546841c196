package org.cinch.interval.relaxation;

import java.util.ArrayList;
import java.util.List;
import org.cinch.interval.arithmetic.Interval;
import org.cinch.interval.graph.Call;
import org.cinch.interval.graph.Product;
import org.cinch.interval.system.ConstraintNetwork;
import org.cinch.numerics.Row;

/**
 * Rows that tie a product or a function to its operands: McCormick's, tangents and secants. A slope may be any double,
 * since the side is then found in intervals.
 */
public final class Envelopes {
    /** Steeper rows do the LP more harm than good. */
    private static final double STEEPEST = 1e9;

    private static final double LEAST_VIOLATION = 1e-8;

    private final ConstraintNetwork network;
    private final Interval[] box;
    private final List<Row> rows = new ArrayList<>();

    private Envelopes(ConstraintNetwork network, Interval[] box) {
        this.network = network;
        this.box = box;
    }

    /** The rows of all nodes. */
    public static List<Row> of(ConstraintNetwork network, Interval[] box) {
        Envelopes envelopes = new Envelopes(network, box);
        for (int index = 0; index < box.length; index++) {
            if (network.node(index) instanceof Product product) {
                envelopes.mcCormick(index, product);
            } else if (network.node(index) instanceof Call call) {
                envelopes.curve(index, call);
            }
        }
        return envelopes.rows;
    }

    /** The tangents that cut off a point, which has a value for each node. */
    public static List<Row> separating(ConstraintNetwork network, Interval[] box, double[] point) {
        return new Envelopes(network, box).separate(point);
    }

    private List<Row> separate(double[] point) {
        for (int index = 0; index < box.length; index++) {
            if (network.node(index) instanceof Call call) {
                Interval range = box[call.argument()];
                int curvature = call.curve().curvature(range);
                if (curvature * (call.at(point) - point[index]) > LEAST_VIOLATION * (1 + Math.abs(point[index]))) {
                    tangent(index, call, range.clamp(point[call.argument()]), curvature);
                }
            }
        }
        return rows;
    }

    /** At each corner {@code (a, b)}, the product {@code (x - a) (y - b)} has a known sign. */
    private void mcCormick(int index, Product product) {
        Interval left = box[product.left()];
        Interval right = box[product.right()];
        for (int corner = 0; corner < 4; corner++) {
            double first = corner < 2 ? left.lower() : left.upper();
            double second = corner % 2 == 0 ? right.lower() : right.upper();
            if (Math.abs(first) < STEEPEST && Math.abs(second) < STEEPEST) {
                Interval sign = corner == 0 || corner == 3 ? Interval.NONNEGATIVE : Interval.atMost(0);
                Interval sides = sign.minus(Interval.of(first).times(second));
                int[] columns = {index, product.left(), product.right()};
                rows.add(Row.of(sides.lower(), columns, new double[] {1, -second, -first}, sides.upper()));
            }
        }
    }

    private void curve(int index, Call call) {
        Interval range = box[call.argument()];
        int curvature = call.curve().curvature(range);
        if (range.width() == 0) {
            return;
        }
        if (curvature != 0) {
            tangent(index, call, range.isBounded() ? range.lower() : range.clamp(-1), curvature);
            tangent(index, call, range.middle(), curvature);
            tangent(index, call, range.isBounded() ? range.upper() : range.clamp(range.middle() + 1), curvature);
            secant(index, call, curvature);
        } else if (range.isBounded() && call.curve().isRegular(range)) {
            Interval slopes = call.curve().slope(range);
            for (double slope : new double[] {slopes.lower(), slopes.upper()}) {
                // Less the least or the greatest slope, the function is monotonic.
                if (Math.abs(slope) < STEEPEST) {
                    add(index, call, slope, atEnds(call, slope));
                }
            }
        }
    }

    private void tangent(int index, Call call, double touching, int curvature) {
        Interval point = Interval.of(touching);
        Interval slopes = call.curve().isRegular(point) ? call.curve().slope(point) : Interval.ALL;
        if (slopes.magnitude() < STEEPEST) {
            Interval range = box[call.argument()];
            // Towards an infinite end, the slope has to err on the safe side.
            double slope = Double.isFinite(range.lower()) == (curvature > 0) ? slopes.lower() : slopes.upper();
            Interval error = slopes.minus(Interval.of(slope)).times(range.minus(point));
            add(
                    index,
                    call,
                    slope,
                    height(call, slope, touching).plus(error).plus(Interval.NONNEGATIVE.times(curvature)));
        }
    }

    private void secant(int index, Call call, int curvature) {
        Interval range = box[call.argument()];
        double slope = (call.curve().at(range.upper()) - call.curve().at(range.lower())) / range.width();
        if (range.isBounded() && Math.abs(slope) < STEEPEST) {
            add(index, call, slope, atEnds(call, slope).minus(Interval.NONNEGATIVE.times(curvature)));
        }
    }

    private Interval atEnds(Call call, double slope) {
        Interval range = box[call.argument()];
        return height(call, slope, range.lower()).hull(height(call, slope, range.upper()));
    }

    /** The function less a line through the origin, at a point. */
    private static Interval height(Call call, double slope, double argument) {
        Interval point = Interval.of(argument);
        Interval value = call.curve().image(point);
        return value.isEmpty() ? Interval.ALL : value.minus(point.times(slope));
    }

    private void add(int index, Call call, double slope, Interval sides) {
        rows.add(Row.of(sides.lower(), new int[] {index, call.argument()}, new double[] {1, -slope}, sides.upper()));
    }
}
