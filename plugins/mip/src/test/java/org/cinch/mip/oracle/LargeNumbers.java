package org.cinch.mip.oracle;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Small models in which a unit matters beside numbers of up to 16 digits. Every number is exactly a double. */
public final class LargeNumbers {
    private final DecimalMip mip = new DecimalMip();
    private final SplittableRandom random;

    private LargeNumbers(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Jobs on one machine, with a big M for the order of each pair, or flows with a big M for their fixed charges. */
    public static DecimalMip bigM(long seed) {
        LargeNumbers numbers = new LargeNumbers(seed);
        BigDecimal big =
                BigDecimal.valueOf(numbers.random.nextInt(1, 4)).scaleByPowerOfTen(numbers.random.nextInt(6, 16));
        return numbers.random.nextInt(3) > 0 ? numbers.sequencing(big) : numbers.fixedCharges(big);
    }

    /** Binaries with large costs, large weights or both, whose magnitudes add up to at most 2^53 in each line. */
    public static DecimalMip pseudoBoolean(long seed) {
        return new LargeNumbers(seed).pseudoBoolean();
    }

    private DecimalMip sequencing(BigDecimal big) {
        int jobs = random.nextInt(2, 6);
        BigDecimal horizon = random.nextInt(3) == 0 ? BigDecimal.valueOf(60) : null;
        boolean whole = random.nextInt(4) == 0;
        int parts = random.nextBoolean() ? 1 : 2;
        BigDecimal[] lengths = new BigDecimal[jobs];
        for (int job = 0; job < jobs; job++) {
            lengths[job] = BigDecimal.valueOf(random.nextInt(1, 10) / (double) parts);
            column(whole, BigDecimal.valueOf(random.nextInt(3) * random.nextInt(5)), horizon, random.nextInt(1, 7));
            for (int other = 0; other < job; other++) {
                int order = jobs + job * (job - 1) / 2 + other;
                atMost(Map.of(job, ONE, other, ONE.negate(), order, big), big.subtract(lengths[job]));
                atMost(Map.of(job, ONE.negate(), other, ONE, order, big.negate()), lengths[other].negate());
            }
        }
        for (int pair = 0; pair < jobs * (jobs - 1) / 2; pair++) {
            column(true, ZERO, ONE, random.nextInt(4) == 0 ? random.nextInt(-3, 4) : 0);
        }
        return mip;
    }

    private DecimalMip fixedCharges(BigDecimal big) {
        int arcs = random.nextInt(2, 7);
        for (int arc = 0; arc < arcs; arc++) {
            int flow = column(false, ZERO, null, random.nextInt(1, 7));
            int open = column(true, ZERO, ONE, random.nextInt(1, 40));
            boolean negated = random.nextBoolean();
            atMost(Map.of(flow, ONE, open, negated ? big : big.negate()), negated ? big : ZERO);
            if (negated) {
                mip.columns.set(open, new DecimalMip.Column(true, ZERO, ONE, BigDecimal.valueOf(-random.nextInt(40))));
            }
        }
        for (int demands = random.nextInt(1, 5); demands > 0; demands--) {
            Map<Integer, BigDecimal> terms = new TreeMap<>();
            for (int count = random.nextInt(2, 4); count > 0; count--) {
                terms.put(2 * random.nextInt(arcs), BigDecimal.valueOf(random.nextInt(-4, 2) | 1));
            }
            terms.put(2 * random.nextInt(arcs), BigDecimal.valueOf(-random.nextInt(1, 8)));
            atMost(terms, BigDecimal.valueOf(-random.nextInt(1, 20)));
        }
        return mip;
    }

    private DecimalMip pseudoBoolean() {
        int size = random.nextInt(3, 14);
        long most = (1L << 53) / size / 4;
        long unit = Math.min(most, (long) Math.pow(10, random.nextInt(7, 17)));
        int kind = random.nextInt(3);
        boolean[] planted = new boolean[size];
        for (int column = 0; column < size; column++) {
            column(true, ZERO, ONE, number(kind == 0 ? 1 : unit));
            planted[column] = random.nextBoolean();
        }
        for (int rows = random.nextInt(1, size + 2); rows > 0; rows--) {
            long scale = kind != 1 && random.nextBoolean() ? unit : 1;
            Map<Integer, BigDecimal> terms = new TreeMap<>();
            for (int count = random.nextInt(2, size + 2); count > 0; count--) {
                terms.put(random.nextInt(size), BigDecimal.valueOf(number(scale)));
            }
            BigDecimal activity = terms.entrySet().stream()
                    .filter(term -> planted[term.getKey()])
                    .map(Map.Entry::getValue)
                    .reduce(ZERO, BigDecimal::add);
            BigDecimal side = activity.add(BigDecimal.valueOf(random.nextInt(-1, 4)));
            boolean equation = random.nextInt(8) == 0;
            mip.lines.add(new DecimalMip.Line(equation ? activity : null, terms, equation ? activity : side));
        }
        return mip;
    }

    /** Mostly next to a small multiple of the unit, so that sums nearly tie. */
    private long number(long unit) {
        long magnitude = switch (unit == 1 ? 0 : random.nextInt(8)) {
            case 0 -> random.nextInt(1, 4);
            case 1 -> random.nextLong(1, 3 * unit);
            default -> unit * random.nextInt(1, 4) + random.nextInt(-2, 3);
        };
        return random.nextBoolean() ? magnitude : -magnitude;
    }

    private int column(boolean integer, BigDecimal lower, BigDecimal upper, long cost) {
        mip.columns.add(new DecimalMip.Column(integer, lower, upper, BigDecimal.valueOf(cost)));
        return mip.columns.size() - 1;
    }

    private void atMost(Map<Integer, BigDecimal> terms, BigDecimal limit) {
        mip.lines.add(new DecimalMip.Line(null, new TreeMap<>(terms), limit));
    }
}
