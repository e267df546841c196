package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.cinch.mip.oracle.SmallMip;

/** Generates small models out of the motifs that presolvers look for, mostly around a point that satisfies them. */
final class StructuredMips {
    private static final double INFINITY = SmallMip.INFINITY;

    private final Random random;
    private final List<Column> columns = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private boolean wideEquation;

    private record Column(boolean integer, double lower, double upper, long cost, long point) {}

    private record Line(double lower, Map<Integer, Long> terms, double upper) {}

    private StructuredMips(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** A model that enumeration can solve. */
    static SmallMip mip(long seed) {
        StructuredMips generator = new StructuredMips(seed);
        return switch (generator.random.nextInt(5)) {
            case 0 -> generator.build(generator.between(6, 11), 0, 0, generator.between(4, 12));
            case 1 -> generator.build(generator.between(0, 2), generator.between(2, 5), 0, generator.between(1, 4));
            case 2 -> generator.build(generator.between(0, 2), 1, 3, generator.between(2, 4));
            default -> generator.build(generator.between(2, 5), generator.between(0, 2), 2, generator.between(2, 6));
        };
    }

    /** A model of general integers alone, with an equation of large coefficients among its rows. */
    static SmallMip equalityKnapsack(long seed) {
        StructuredMips generator = new StructuredMips(seed);
        generator.wideEquation = true;
        return generator.build(0, 5, 0, generator.between(0, 2));
    }

    /** An LP, which may be too large to enumerate. */
    static SmallMip lp(long seed) {
        StructuredMips generator = new StructuredMips(seed);
        return generator.build(0, 0, generator.between(2, 14), generator.between(1, 12));
    }

    private SmallMip build(int binaries, int integers, int continuous, int rows) {
        for (int index = 0; index < binaries; index++) {
            columns.add(new Column(true, 0, 1, cost(), random.nextInt(3) == 0 ? 1 : 0));
        }
        for (int index = 0; index < integers; index++) {
            columns.add(general(true, cost()));
        }
        int copies = continuous > 0 && random.nextInt(3) == 0 ? 1 : 0;
        for (int index = copies; index < continuous; index++) {
            columns.add(general(false, cost()));
        }
        if (wideEquation) {
            around(terms(12, columns.size(), 500), 0);
        }
        for (int row = 0; row < rows; row++) {
            addRow(binaries);
        }
        if (copies > 0) {
            copyColumn(false);
        }
        if (binaries + integers > 0 && random.nextInt(3) == 0) {
            copyColumn(true);
        }
        SmallMip mip = new SmallMip();
        for (Column column : columns) {
            if (!column.integer) {
                mip.continuous(column.lower, column.upper, column.cost);
            } else if (random.nextInt(12) == 0) {
                mip.freeInteger((long) column.lower, (long) column.upper, column.cost);
            } else {
                mip.integer((long) column.lower, (long) column.upper, column.cost);
            }
        }
        lines.forEach(line -> mip.row(line.lower, line.terms, line.upper));
        return mip;
    }

    private Column general(boolean integer, long cost) {
        long point = between(-3, 4);
        double lower = !integer && random.nextInt(4) == 0 ? -INFINITY : point - between(0, 3);
        double upper = !integer && random.nextInt(2) == 0 ? INFINITY : point + between(0, 3);
        return new Column(integer, lower, upper, cost, point);
    }

    private void addRow(int binaries) {
        int motif = random.nextInt(binaries > 5 ? 22 : binaries > 2 ? 12 : 9);
        switch (motif) {
            case 0 -> around(terms(between(1, 2), columns.size(), 5), 0);
            case 1 -> around(terms(between(2, 4), columns.size(), 1), random.nextInt(3));
            case 2 -> around(sharingDivisor(), random.nextInt(3));
            case 3, 4 -> around(lines.isEmpty() ? sharingDivisor() : likeAnother(), random.nextInt(5));
            case 5 -> around(withLargeCoefficient(), 2);
            case 6, 7, 8 -> around(terms(between(2, 5), columns.size(), 6), random.nextInt(6));
            case 9, 12, 13 -> knapsack(binaries);
            default -> setRow(binaries);
        }
    }

    /** Kind 0 is an equation, 1 a range, and the others are inequalities. */
    private void around(Map<Integer, Long> terms, int kind) {
        long activity = activity(terms) + (random.nextInt(25) == 0 ? between(-2, 2) : 0);
        double lower = kind == 0 ? activity : activity - between(0, 4);
        double upper = kind == 0 ? activity : activity + between(0, 4);
        boolean isUpper = random.nextBoolean();
        lines.add(new Line(kind > 1 && isUpper ? -INFINITY : lower, terms, kind > 1 && !isUpper ? INFINITY : upper));
    }

    private Map<Integer, Long> sharingDivisor() {
        long divisor = between(2, 7);
        Map<Integer, Long> terms = terms(between(1, 3), columns.size(), 3);
        terms.replaceAll((column, coefficient) -> divisor * coefficient);
        terms.putAll(terms(1, columns.size(), 3));
        return terms;
    }

    private Map<Integer, Long> likeAnother() {
        long factor = nonzero(2);
        Map<Integer, Long> terms = new TreeMap<>(lines.get(random.nextInt(lines.size())).terms);
        terms.replaceAll((column, coefficient) -> factor * coefficient);
        terms.putAll(terms(between(0, 2), columns.size(), 3));
        return terms;
    }

    private Map<Integer, Long> withLargeCoefficient() {
        Map<Integer, Long> terms = terms(between(1, 2), columns.size(), 2);
        terms.put(random.nextInt(columns.size()), nonzero(40));
        return terms;
    }

    private void knapsack(int binaries) {
        Map<Integer, Long> terms = terms(between(3, 7), binaries, 12);
        terms.replaceAll((column, weight) -> random.nextInt(6) == 0 ? weight : Math.abs(weight));
        lines.add(new Line(-INFINITY, terms, activity(terms) + between(0, 14)));
    }

    /** A packing, partition or cover of literals. */
    private void setRow(int binaries) {
        Map<Integer, Long> terms = terms(between(2, 4), binaries, 1);
        terms.replaceAll((column, sign) -> random.nextInt(3) == 0 ? sign : 1);
        long one = 1 - terms.values().stream().filter(sign -> sign < 0).count();
        long activity = activity(terms);
        boolean covers = activity > one || (activity == one && random.nextInt(3) == 0);
        boolean packs = activity < one || !covers || (activity == one && random.nextBoolean());
        lines.add(new Line(covers ? one : -INFINITY, terms, packs ? one : INFINITY));
    }

    /** Adds a multiple of a column, now and then with another cost or one entry changed. */
    private void copyColumn(boolean integer) {
        int source = random.nextInt(columns.size());
        long factor = random.nextBoolean() ? 1 : nonzero(3);
        long cost = factor * columns.get(source).cost + (random.nextBoolean() ? 0 : between(-2, 2));
        Column shape = general(integer, cost);
        for (Line line : lines) {
            if (line.terms.containsKey(source)) {
                line.terms.put(columns.size(), factor * line.terms.get(source) + (random.nextInt(6) == 0 ? 1 : 0));
            }
        }
        columns.add(new Column(integer, shape.lower - shape.point, shape.upper - shape.point, cost, 0));
    }

    private Map<Integer, Long> terms(int count, int amongFirst, int largest) {
        Map<Integer, Long> terms = new TreeMap<>();
        for (int term = 0; term < count; term++) {
            terms.put(random.nextInt(amongFirst), nonzero(largest));
        }
        return terms;
    }

    private long activity(Map<Integer, Long> terms) {
        return terms.entrySet().stream()
                .mapToLong(term -> term.getValue() * columns.get(term.getKey()).point)
                .sum();
    }

    private long cost() {
        return random.nextInt(4) == 0 ? 0 : between(-7, 7);
    }

    private long nonzero(int largest) {
        return (random.nextBoolean() ? 1L : -1L) * between(1, largest);
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
