package org.cinch.cp.reified;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cinch.cp.signed.Signed;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Reversibles;

/**
 * The inequalities of one term. A variable may have thousands, as when each point in time asks whether a task has
 * begun, so they are sorted, and a rising bound visits only those that it passes.
 */
final class Thresholds {
    private final Domain domain;

    /** By signed variable, then by limit. */
    private final HalfReifiedSum[] sorted;

    /** The greatest value that each allows its signed variable. */
    private final double[] limits;

    private final int[] starts;

    /** For each signed variable, how many of its inequalities it has passed. */
    private final Reversibles.Ints passed;

    Thresholds(Search search, List<HalfReifiedSum> inequalities) {
        domain = search.domain();
        sorted = inequalities.toArray(new HalfReifiedSum[0]);
        Arrays.sort(
                sorted,
                Comparator.<HalfReifiedSum>comparingInt(inequality -> inequality.terms[0])
                        .thenComparingDouble(Thresholds::limit));
        limits = new double[sorted.length];
        starts = new int[2 * domain.size() + 1];
        for (int index = 0; index < sorted.length; index++) {
            limits[index] = limit(sorted[index]);
            starts[sorted[index].terms[0] + 1]++;
        }
        for (int signed = 1; signed < starts.length; signed++) {
            starts[signed] += starts[signed - 1];
        }
        passed = search.reversibles().ints(starts.length);
    }

    static boolean takes(HalfReifiedSum inequality) {
        return inequality.terms.length == 1
                && inequality.alternative() == null
                && Math.abs(inequality.capacity) < HalfReifiedSum.EXACT;
    }

    boolean has(int signed) {
        return starts[signed] < starts[signed + 1];
    }

    /** Follows the rise of a signed variable, and returns the number of inequalities visited. */
    int propagate(int signed) {
        int first = starts[signed] + passed.get(signed);
        double least = Signed.least(signed, domain);
        int index = first;
        for (; index < starts[signed + 1] && limits[index] < least; index++) {
            sorted[index].refute();
        }
        if (index > first) {
            passed.set(signed, index - starts[signed]);
        }
        return index - first;
    }

    private static double limit(HalfReifiedSum inequality) {
        return Math.floor(inequality.capacity / inequality.weights[0]);
    }
}
