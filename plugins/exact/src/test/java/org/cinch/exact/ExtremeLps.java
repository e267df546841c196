package org.cinch.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;

/** Small LPs of small whole numbers, some of which are blown up to the edge of double precision. */
final class ExtremeLps {
    enum Kind {
        /** Coefficients of a million beside ones. */
        BIG_M,
        /** Costs near 1e10 that differ by units, or by as little as 1e-4. */
        HUGE_COSTS,
        /** Bounds and sides near 1e9. */
        HUGE_BOUNDS,
        /** Rows that repeat an earlier one but for its seventh to thirteenth digit. */
        NEARLY_PARALLEL,
        /** Coefficients from 1e-6 to 1e6. */
        WIDE_RANGE,
        /** All of these at once. */
        MIXED
    }

    private final SplittableRandom random;
    private final Kind kind;

    private ExtremeLps(int seed) {
        random = new SplittableRandom(seed);
        kind = Kind.values()[seed % Kind.values().length];
    }

    static Model generate(int seed) {
        return new ExtremeLps(seed).model("extreme " + seed);
    }

    private Model model(String name) {
        Model model = new Model(name);
        Variable[] variables = new Variable[random.nextInt(2, 7)];
        double[] costs = new double[variables.length];
        for (int column = 0; column < variables.length; column++) {
            double lower = random.nextInt(5) == 0 ? Double.NEGATIVE_INFINITY : 0;
            variables[column] =
                    model.continuous(lower, random.nextInt(3) > 0 ? Double.POSITIVE_INFINITY : Math.abs(limit()));
            costs[column] = happens(Kind.HUGE_COSTS, 0.8) ? hugeCost() : small();
        }
        model.optimize(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE, LinearExpression.sum(costs, variables));
        double[] last = new double[variables.length];
        for (int row = random.nextInt(1, 6); row > 0; row--) {
            boolean parallel = !model.constraints().isEmpty() && happens(Kind.NEARLY_PARALLEL, 0.7);
            Arrays.setAll(last, column -> parallel ? nudged(last[column]) : coefficient());
            double side = limit();
            int type = random.nextInt(5);
            model.add(LinearExpression.sum(last, variables)
                    .between(type < 2 ? Double.NEGATIVE_INFINITY : side, type > 2 ? Double.POSITIVE_INFINITY : side));
        }
        return model;
    }

    private double coefficient() {
        int exponent = happens(Kind.BIG_M, 0.25) ? 6 : happens(Kind.WIDE_RANGE, 0.7) ? random.nextInt(-6, 7) : 0;
        return BigDecimal.valueOf(small()).scaleByPowerOfTen(exponent).doubleValue();
    }

    private double hugeCost() {
        return BigDecimal.valueOf(small(), random.nextInt(5))
                .add(BigDecimal.valueOf(small(), -10))
                .doubleValue();
    }

    private double nudged(double number) {
        BigDecimal share = BigDecimal.valueOf(random.nextInt(-1, 2), random.nextInt(6, 13));
        return BigDecimal.valueOf(number)
                .multiply(BigDecimal.ONE.add(share), new MathContext(15))
                .doubleValue();
    }

    private double limit() {
        return small() + (happens(Kind.HUGE_BOUNDS, 0.5) ? 1e9 * small() : 0);
    }

    private boolean happens(Kind trait, double chance) {
        return random.nextDouble() < (kind == trait ? chance : kind == Kind.MIXED ? chance / 2 : 0);
    }

    private int small() {
        return random.nextInt(-3, 4);
    }
}
