package org.cinch.mip.oracle;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * A bounded model that is built around a feasible point. Many of its rows are tight there, and its equations are often
 * more than enough to determine it, so that a magnified rounding error leaves no point at all.
 */
public final class PlantedMip {
    private static final int REACH = 200;

    public final DecimalMip mip = new DecimalMip();
    public final List<BigDecimal> point = new ArrayList<>();

    private final SplittableRandom random;
    private final int leastExponent;
    private final int mostExponent;

    /** The most digits of a coefficient, and the most after the point of a continuous value. */
    private final int digits;

    private final int places;

    private PlantedMip(long seed, int leastExponent, int mostExponent) {
        random = new SplittableRandom(seed);
        this.leastExponent = leastExponent;
        this.mostExponent = mostExponent;
        digits = random.nextInt(6) == 0 ? 15 : 4;
        places = new int[] {0, 0, 1, 3, 14}[random.nextInt(5)];
        int size = random.nextInt(3, random.nextInt(4) == 0 ? 25 : 11);
        double integerShare = new double[] {0, 0.3, 0.5, 0.5, 0.7, 1}[random.nextInt(6)];
        for (int column = 0; column < size; column++) {
            addColumn(random.nextDouble() < integerShare);
        }
        double equationShare = new double[] {0.1, 0.25, 0.5}[random.nextInt(3)];
        for (int count = random.nextInt(size / 2 + 1, 3 * size); count > 0; count--) {
            addRow(randomTerms(), random.nextDouble() < equationShare);
        }
    }

    /** Coefficients have magnitudes from one power of ten to the other. */
    public static PlantedMip of(long seed, int leastExponent, int mostExponent) {
        return new PlantedMip(seed, leastExponent, mostExponent);
    }

    /** Replaces the costs by a combination of the rows and bounds that are tight, which makes the point optimal. */
    public PlantedMip madeOptimal() {
        BigDecimal[] costs = new BigDecimal[point.size()];
        Arrays.setAll(costs, column -> {
            DecimalMip.Column bounds = mip.columns.get(column);
            return multiplier(bounds.lower(), point.get(column), bounds.upper());
        });
        for (DecimalMip.Line line : mip.lines) {
            BigDecimal largest =
                    line.terms().values().stream().map(BigDecimal::abs).reduce(ZERO, BigDecimal::max);
            BigDecimal dual = multiplier(line.lower(), DecimalMip.activity(line.terms(), point), line.upper())
                    .scaleByPowerOfTen(largest.scale() - largest.precision() + 1);
            line.terms().forEach((column, value) -> costs[column] = costs[column].add(dual.multiply(value)));
        }
        for (int column = 0; column < costs.length; column++) {
            DecimalMip.Column old = mip.columns.get(column);
            mip.columns.set(column, new DecimalMip.Column(old.integer(), old.lower(), old.upper(), costs[column]));
        }
        return this;
    }

    private BigDecimal multiplier(BigDecimal lower, BigDecimal value, BigDecimal upper) {
        boolean atLower = lower != null && lower.compareTo(value) == 0;
        boolean atUpper = upper != null && upper.compareTo(value) == 0;
        return BigDecimal.valueOf(random.nextInt(atUpper ? -3 : 0, atLower ? 4 : 1));
    }

    private void addColumn(boolean integer) {
        Integer[][] ranges = {{0, 1}, {0, 10}, {-5, 5}, {0, 1000}, {0, null}, {null, null}};
        Integer[] range = ranges[random.nextInt(ranges.length)];
        int least = range[0] == null ? -20 : range[0];
        int most = range[1] == null ? 20 : Math.min(20, range[1]);
        int scale = integer || random.nextInt(4) == 0 ? 0 : places;
        long unit = ONE.scaleByPowerOfTen(scale).longValue();
        point.add(BigDecimal.valueOf(random.nextLong(least * unit, most * unit + 1), scale));
        BigDecimal cost = switch (random.nextInt(3)) {
            case 0 -> ZERO;
            case 1 -> BigDecimal.valueOf(random.nextInt(-9, 10));
            default -> BigDecimal.valueOf(random.nextInt(-99_999, 100_000), 4);
        };
        mip.columns.add(new DecimalMip.Column(integer, decimal(range[0]), decimal(range[1]), cost));
        if (range[1] == null) {
            Map<Integer, BigDecimal> alone = Map.of(point.size() - 1, ONE);
            mip.lines.add(new DecimalMip.Line(null, alone, decimal(REACH)));
            mip.lines.add(new DecimalMip.Line(decimal(-REACH), alone, null));
        }
    }

    /** Now and then a multiple of the last row, with or without a change, for the reductions that compare rows. */
    private Map<Integer, BigDecimal> randomTerms() {
        Map<Integer, BigDecimal> terms = new TreeMap<>();
        int count = random.nextInt(5) == 0 ? random.nextInt(1, 9) : random.nextInt(2, 5);
        if (!mip.lines.isEmpty() && random.nextInt(6) == 0) {
            BigDecimal factor = BigDecimal.valueOf(random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1));
            mip.lines
                    .get(mip.lines.size() - 1)
                    .terms()
                    .forEach((column, old) -> terms.put(column, old.multiply(factor)));
            count = random.nextInt(2);
        }
        for (; count > 0; count--) {
            terms.put(random.nextInt(point.size()), coefficient());
        }
        return terms;
    }

    private BigDecimal coefficient() {
        int exponent = random.nextInt(leastExponent, mostExponent + 1);
        int length = random.nextInt(1, digits + 1);
        long unit = ONE.scaleByPowerOfTen(length - 1).longValue();
        BigDecimal mantissa = digits <= 4 && random.nextInt(3) > 0
                ? BigDecimal.valueOf(random.nextInt(1, 3))
                : BigDecimal.valueOf(random.nextLong(unit, 10 * unit), length - 1);
        return (random.nextInt(3) == 0 ? mantissa.negate() : mantissa).scaleByPowerOfTen(exponent);
    }

    private void addRow(Map<Integer, BigDecimal> terms, boolean equation) {
        BigDecimal activity = DecimalMip.activity(terms, point);
        int kind = equation ? -1 : random.nextInt(7);
        BigDecimal lower = equation ? activity : kind < 4 ? activity.subtract(slack()) : null;
        BigDecimal upper = equation ? activity : kind > 2 ? activity.add(slack()) : null;
        mip.lines.add(new DecimalMip.Line(lower, terms, upper));
    }

    private BigDecimal slack() {
        return new BigDecimal(new String[] {"0", "0", "0.5", "1", "7"}[random.nextInt(5)]);
    }

    private static BigDecimal decimal(Integer value) {
        return value == null ? null : BigDecimal.valueOf(value);
    }
}
