package org.cinch.testkit;

import java.util.stream.IntStream;
import org.cinch.lp.LpStatus;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;

/** A point to separate, as the optimum of an LP with no rows and no costs. */
final class BarePoint implements LpSolution {
    private final double[] values;
    private final int[] fractionals;

    BarePoint(Search search, double[] values) {
        this.values = values;
        fractionals = IntStream.range(0, values.length)
                .filter(variable -> search.domain().isInteger(variable)
                        && !search.tolerances().isIntegral(values[variable]))
                .toArray();
    }

    @Override
    public LpStatus status() {
        return LpStatus.OPTIMAL;
    }

    @Override
    public double objective() {
        return 0;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double reducedCost(int variable) {
        return 0;
    }

    @Override
    public double activity(int row) {
        throw new IndexOutOfBoundsException("the test kit's LP has no rows");
    }

    @Override
    public double dual(int row) {
        return activity(row);
    }

    @Override
    public int fractionalCount() {
        return fractionals.length;
    }

    @Override
    public int fractional(int position) {
        return fractionals[position];
    }
}
