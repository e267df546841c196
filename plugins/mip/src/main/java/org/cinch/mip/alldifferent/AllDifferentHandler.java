package org.cinch.mip.alldifferent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Reaches bounds consistency through {@link HallIntervals}. Its cuts say that any k of the variables add up to at least
 * the k least values, and likewise from above.
 */
public final class AllDifferentHandler extends ScopedHandler<AllDifferent> {
    private final Domain domain;
    private final List<HallIntervals> sweeps = new ArrayList<>();

    public AllDifferentHandler(Search search) {
        super(search, AllDifferent.class);
        domain = search.domain();
    }

    @Override
    protected void subscribe(int index) {
        super.subscribe(index);
        sweeps.add(new HallIntervals(domain, scope(index), Side.LOWER));
        sweeps.add(new HallIntervals(domain, scope(index), Side.UPPER));
    }

    @Override
    protected void propagate(int index) {
        search().effort().charge(16L * scope(index).length);
        sweeps.get(2 * index).propagate();
        sweeps.get(2 * index + 1).propagate();
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        for (int index = 0; index < count(); index++) {
            separate(scope(index), Side.LOWER, solution.values(), cuts);
            separate(scope(index), Side.UPPER, solution.values(), cuts);
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        double[] values = candidate.values();
        int[] byValue = sorted(scope(index), variable -> values[variable]);
        int clash = 1;
        while (Math.rint(values[byValue[clash]]) != Math.rint(values[byValue[clash - 1]])) {
            clash++;
        }
        candidate.suggest(byValue[clash - 1]);
        candidate.suggest(byValue[clash]);
        return Enforcement.INFEASIBLE;
    }

    private void separate(int[] scope, Side side, double[] values, Cuts cuts) {
        double sign = side.sign();
        int[] order = sorted(scope, variable -> sign * values[variable]);
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int count = 1; count <= order.length; count++) {
            least = Math.min(least, sign * domain.globalBound(order[count - 1], side));
            sum += sign * values[order[count - 1]];
            double needed = count * (least + (count - 1) / 2.0);
            if (sum < needed) {
                double[] coefficients = new double[count];
                Arrays.fill(coefficients, sign);
                cuts.add(Row.of(needed, Arrays.copyOf(order, count), coefficients, Double.POSITIVE_INFINITY));
            }
        }
    }

    private static int[] sorted(int[] variables, IntToDoubleFunction key) {
        IntArrayList order = IntArrayList.newListWith(variables.clone());
        return order.sortThis((first, second) -> Double.compare(key.applyAsDouble(first), key.applyAsDouble(second)))
                .toArray();
    }
}
