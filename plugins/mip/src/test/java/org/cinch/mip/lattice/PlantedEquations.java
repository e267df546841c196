package org.cinch.mip.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cinch.mip.oracle.Opaque;
import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/**
 * Equations and narrow ranges with decimal coefficients, over a small box of integers that may lie far from zero, in a
 * model with other rows, a continuous variable and pinned columns. Its optimum is found by enumeration.
 */
final class PlantedEquations {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final Model model = new Model("planted");
    final double optimum;

    private final Random random;
    private final List<Variable> integers = new ArrayList<>();
    private final List<long[]> points;

    PlantedEquations(Random random) {
        this.random = random;
        int size = random.nextInt(3, 7);
        int range = random.nextInt(2, 30 / size + 1);
        long distance = random.nextInt(3) == 0 ? 1000 : 5;
        long[] lower = random.longs(size, -distance, distance).toArray();
        for (long least : lower) {
            addInteger(least, least + range);
        }
        points = box(lower, range);
        long[] planted = points.get(random.nextInt(points.size()));
        for (int row = random.nextInt(1, 4); row > 0; row--) {
            addEquation(planted);
        }
        long[] weights = random.longs(size, -9, 10).toArray();
        long limit = dot(weights, planted) + random.nextInt(-2, 20);
        model.add(terms(weights, 10).build().atMost(limit / 10.0));
        points.removeIf(point -> dot(weights, point) > limit);

        long[] needs = random.longs(size, -9, 10).toArray();
        long[] costs = random.longs(size, -9, 10).toArray();
        Variable excess = model.continuous("excess", 0, INFINITY);
        model.add(terms(needs, 3).add(-1, excess).build().atMost(0));
        model.minimize(terms(costs, 1).add(2, excess).build());
        optimum = points.stream()
                .mapToDouble(point -> dot(costs, point) + 2 * Math.max(0, dot(needs, point) / 3.0))
                .min()
                .orElse(INFINITY);
    }

    /** Some are free, and kept in their range by a row or by a constraint that pins them. */
    private void addInteger(long lower, long upper) {
        int kind = random.nextInt(8);
        Variable variable =
                model.integer("x" + integers.size(), kind < 2 ? -INFINITY : lower, kind < 2 ? INFINITY : upper);
        LinearConstraint range = LinearExpression.term(1, variable).between(lower, upper);
        model.add(kind == 2 ? new Opaque(range, false) : range);
        integers.add(variable);
    }

    private void addEquation(long[] planted) {
        long largest = (long) Math.pow(10, random.nextInt(1, 6));
        long[] coefficients = random.longs(planted.length, -largest, largest).toArray();
        long lower = dot(coefficients, planted) + (random.nextInt(8) == 0 ? 1 : 0);
        long upper = lower + (random.nextInt(4) == 0 ? random.nextInt(4) : 0);
        double divisor = Math.pow(10, random.nextInt(4));
        model.add(terms(coefficients, divisor).build().between(lower / divisor, upper / divisor));
        points.removeIf(point -> dot(coefficients, point) < lower || dot(coefficients, point) > upper);
    }

    private LinearExpression.Builder terms(long[] coefficients, double divisor) {
        LinearExpression.Builder terms = LinearExpression.builder();
        for (int place = 0; place < coefficients.length; place++) {
            terms.add(coefficients[place] / divisor, integers.get(place));
        }
        return terms;
    }

    /** All points that are at most so far above a corner in each coordinate. */
    static List<long[]> box(long[] corner, int range) {
        List<long[]> points = new ArrayList<>(List.of(corner));
        for (int place = 0; place < corner.length; place++) {
            for (long[] point : List.copyOf(points)) {
                for (int step = 1; step <= range; step++) {
                    long[] next = Arrays.copyOf(point, point.length);
                    next[place] += step;
                    points.add(next);
                }
            }
        }
        return points;
    }

    static long dot(long[] coefficients, long[] point) {
        long sum = 0;
        for (int place = 0; place < point.length; place++) {
            sum += coefficients[place] * point[place];
        }
        return sum;
    }
}
