package org.cinch.mip.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves a {@link SmallMip} exactly, with no code of the solver's: Fourier-Motzkin elimination removes the continuous
 * variables, and then every integer point is tried.
 */
public final class Enumeration {
    private final SmallMip mip;

    /** The place of the objective variable in an inequality; the right-hand side follows it. */
    private final int objective;

    private final long[] point;
    private final List<List<long[]>> byLastColumn = new ArrayList<>();
    private final List<long[]> objectiveBounds = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    private Enumeration(SmallMip mip) {
        this.mip = mip;
        objective = mip.size();
        point = new long[objective];
    }

    /** The optimum in the model's sense: infinitely bad if it is infeasible, infinitely good if unbounded. */
    public static double optimum(SmallMip mip) {
        Enumeration enumeration = new Enumeration(mip);
        List<long[]> system = enumeration.inequalities();
        for (int column = 0; column < mip.size(); column++) {
            if (!mip.columns.get(column).integer()) {
                system = eliminate(system, column);
            }
        }
        enumeration.sort(system);
        enumeration.search(0);
        return (mip.maximize ? -enumeration.best : enumeration.best) + mip.offset;
    }

    private List<long[]> inequalities() {
        List<long[]> system = new ArrayList<>();
        long[] costs = new long[objective + 2];
        costs[objective] = -1;
        for (int index = 0; index < mip.size(); index++) {
            SmallMip.Column column = mip.columns.get(index);
            costs[index] = mip.maximize ? -column.cost() : column.cost();
            addSides(system, column.lower(), Map.of(index, 1L), column.upper());
        }
        system.add(costs);
        mip.lines.forEach(line -> addSides(system, line.lower(), line.terms(), line.upper()));
        return system;
    }

    private void addSides(List<long[]> system, double lower, Map<Integer, Long> terms, double upper) {
        for (int sign : new int[] {-1, 1}) {
            double side = sign < 0 ? lower : upper;
            if (Double.isFinite(side)) {
                long[] inequality = new long[objective + 2];
                terms.forEach((column, coefficient) -> inequality[column] = sign * coefficient);
                inequality[objective + 1] = sign * (long) side;
                system.add(inequality);
            }
        }
    }

    private static List<long[]> eliminate(List<long[]> system, int column) {
        Map<String, long[]> rest = new LinkedHashMap<>();
        for (long[] first : system) {
            if (first[column] == 0) {
                rest.put(Arrays.toString(first), first);
            }
            for (long[] second : system) {
                if (first[column] > 0 && second[column] < 0) {
                    long[] sum = combine(first, -second[column], second, first[column]);
                    rest.put(Arrays.toString(sum), sum);
                }
            }
        }
        return new ArrayList<>(rest.values());
    }

    private static long[] combine(long[] first, long firstFactor, long[] second, long secondFactor) {
        long[] sum = new long[first.length];
        BigInteger divisor = BigInteger.ZERO;
        for (int index = 0; index < sum.length; index++) {
            sum[index] = Math.addExact(
                    Math.multiplyExact(first[index], firstFactor), Math.multiplyExact(second[index], secondFactor));
            divisor = divisor.gcd(BigInteger.valueOf(sum[index]));
        }
        long common = Math.max(1, divisor.longValue());
        return Arrays.stream(sum).map(entry -> entry / common).toArray();
    }

    /** Files each inequality under the number of columns that must have values before it can be checked. */
    private void sort(List<long[]> system) {
        for (int count = 0; count <= objective; count++) {
            byLastColumn.add(new ArrayList<>());
        }
        for (long[] inequality : system) {
            int count = objective;
            while (count > 0 && inequality[count - 1] == 0) {
                count--;
            }
            (inequality[objective] != 0 ? objectiveBounds : byLastColumn.get(count)).add(inequality);
        }
    }

    private void search(int next) {
        for (long[] inequality : byLastColumn.get(next)) {
            if (excess(inequality) > 0) {
                return;
            }
        }
        if (next == objective) {
            double least = Double.NEGATIVE_INFINITY;
            for (long[] bound : objectiveBounds) {
                least = Math.max(least, (double) excess(bound) / -bound[objective]);
            }
            best = Math.min(best, least);
            return;
        }
        SmallMip.Column column = mip.columns.get(next);
        long last = column.integer() ? (long) column.upper() : 0;
        for (point[next] = column.integer() ? (long) column.lower() : 0; point[next] <= last; point[next]++) {
            search(next + 1);
        }
    }

    private long excess(long[] inequality) {
        long excess = -inequality[objective + 1];
        for (int column = 0; column < objective; column++) {
            excess = Math.addExact(excess, Math.multiplyExact(inequality[column], point[column]));
        }
        return excess;
    }
}
