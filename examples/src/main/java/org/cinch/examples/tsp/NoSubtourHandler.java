package org.cinch.examples.tsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Cuts;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;

/** Cuts off subtours, in fractional solutions too. */
final class NoSubtourHandler extends ScopedHandler<NoSubtour> {
    NoSubtourHandler(Search search) {
        super(search, NoSubtour.class);
    }

    @Override
    public void separate(LpSolution solution, Cuts cuts) {
        for (int index = 0; index < count(); index++) {
            violatedRows(index, solution.values()).forEach(cuts::add);
        }
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        violatedRows(index, candidate.values()).forEach(candidate::separate);
        return Enforcement.SEPARATED;
    }

    private List<Row> violatedRows(int index, double[] values) {
        int cities = constraint(index).cities();
        int[] columns = scope(index);
        search().effort().charge((long) cities * cities * cities / 6);
        return MinimumCuts.below(2, cities, edge -> values[columns[edge]]).stream()
                .map(set -> leaving(set, cities, columns))
                .toList();
    }

    /** Edges that are excluded in the whole tree are left out, which keeps the rows short. */
    private Row leaving(BitSet set, int cities, int[] columns) {
        int[] edges = set.stream()
                .flatMap(from -> IntStream.range(0, cities)
                        .filter(to -> !set.get(to))
                        .map(to -> columns[NoSubtour.edge(from, to)]))
                .filter(column -> search().domain().globalUpper(column) > 0)
                .toArray();
        double[] ones = new double[edges.length];
        Arrays.fill(ones, 1);
        return Row.of(2, edges, ones, Double.POSITIVE_INFINITY);
    }
}
