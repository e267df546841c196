package org.cinch.mip.alldifferent;

import java.util.Arrays;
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
import org.cinch.state.Explanation;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Reaches bounds consistency through Hall intervals (Puget 1998): an interval that holds as many variables as values is
 * closed to all others. Its cuts say that any k of the variables add up to at least the k least values, and likewise
 * from above.
 */
public final class AllDifferentHandler extends ScopedHandler<AllDifferent> {
    private final Domain domain;

    public AllDifferentHandler(Search search) {
        super(search, AllDifferent.class);
        domain = search.domain();
    }

    @Override
    protected void propagate(int index) {
        int[] byUpper = sorted(scope(index), domain::upper);
        search().effort().charge((long) byUpper.length * byUpper.length);
        int before = domain.changeCount();
        for (int start = 0; start < byUpper.length && domain.changeCount() == before && !domain.isFailed(); start++) {
            double lower = domain.lower(byUpper[start]);
            int inside = 0;
            for (int variable : byUpper) {
                if (domain.lower(variable) >= lower && ++inside >= domain.upper(variable) - lower + 1) {
                    close(new Interval(scope(index), lower, domain.upper(variable)), inside);
                    if (domain.changeCount() > before) {
                        // The order is out of date, and the change has woken the constraint again.
                        break;
                    }
                }
            }
        }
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

    private void close(Interval interval, int inside) {
        if (inside > interval.upper - interval.lower + 1) {
            domain.fail(interval, 0);
        }
        for (int variable : interval.scope) {
            boolean startsInside = interval.contains(domain.lower(variable));
            if (startsInside != interval.contains(domain.upper(variable))) {
                Side side = startsInside ? Side.LOWER : Side.UPPER;
                domain.tighten(variable, side, startsInside ? interval.upper + 1 : interval.lower - 1, interval, 0);
            }
        }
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

    /** An interval that is full, or too full, as the reason for keeping other variables out of it. */
    private static final class Interval implements Reason {
        private final int[] scope;
        private final double lower;
        private final double upper;

        Interval(int[] scope, double lower, double upper) {
            this.scope = scope;
            this.lower = lower;
            this.upper = upper;
        }

        boolean contains(double value) {
            return value >= lower && value <= upper;
        }

        @Override
        public void explain(int tag, Explanation explanation) {
            for (int variable : scope) {
                if (variable == explanation.variable()) {
                    explanation.add(variable, explanation.side(), explanation.side() == Side.LOWER ? lower : upper);
                } else if (contains(explanation.bound(variable, Side.LOWER))
                        && contains(explanation.bound(variable, Side.UPPER))) {
                    explanation.add(variable, Side.LOWER, lower);
                    explanation.add(variable, Side.UPPER, upper);
                }
            }
        }
    }
}
