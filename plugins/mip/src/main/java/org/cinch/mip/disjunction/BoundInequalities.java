package org.cinch.mip.disjunction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.numerics.Row;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Separates {@code sum of x / bound <= 1} over cliques of the conflict graph. At most one term is not zero, and none
 * exceeds 1, whichever of its bounds each variable is divided by. Cliques grow greedily from each nonzero variable.
 */
final class BoundInequalities {
    /** Bounds outside this range would give coefficients that the LP can't tell from 0, or from a big M. */
    private static final double LEAST_BOUND = 1e-3;

    private static final double LARGEST_BOUND = 1e6;
    private static final double LEAST_VIOLATION = 0.01;

    /** Variables at zero strengthen a cut for later points, but each takes a pass over its neighbours. */
    private static final int MOST_MEMBERS = 200;

    private final Domain domain;
    private final ConflictGraph graph;

    BoundInequalities(Search search, ConflictGraph graph) {
        domain = search.domain();
        this.graph = graph;
    }

    /** Violated inequalities that hold in the whole tree. */
    List<Row> separate(double[] values, List<Violations.Violation> violations) {
        List<Row> cuts = new ArrayList<>();
        Set<IntArrayList> found = new HashSet<>();
        BitSet covered = new BitSet();
        for (Violations.Violation violation : violations) {
            int seed = violation.variable();
            if (share(seed, values) > 0 && !covered.get(seed)) {
                IntArrayList clique = grow(seed, values);
                if (!clique.isEmpty() && found.add(clique.sortThis())) {
                    clique.forEach(covered::set);
                    double[] coefficients = clique.collectDouble(
                                    member -> coefficient(member, values), new DoubleArrayList())
                            .toArray();
                    cuts.add(Row.of(Double.NEGATIVE_INFINITY, clique.toArray(), coefficients, 1));
                }
            }
        }
        return cuts;
    }

    /** A heavy clique with a variable, or nothing if it is not heavy enough. */
    private IntArrayList grow(int seed, double[] values) {
        IntArrayList clique = IntArrayList.newListWith(seed);
        IntArrayList candidates = graph.neighbours(seed).select(other -> coefficient(other, values) != 0);
        double total = share(seed, values);
        while (!candidates.isEmpty() && clique.size() < MOST_MEMBERS) {
            int best = heaviest(candidates, values);
            if (share(best, values) <= 0 && total < 1 + LEAST_VIOLATION) {
                break;
            }
            total += share(best, values);
            clique.add(best);
            candidates = candidates.select(IntHashSet.newSet(graph.neighbours(best))::contains);
        }
        return total < 1 + LEAST_VIOLATION ? new IntArrayList() : clique;
    }

    private int heaviest(IntArrayList candidates, double[] values) {
        int best = candidates.get(0);
        for (int position = 1; position < candidates.size(); position++) {
            if (share(candidates.get(position), values) > share(best, values)) {
                best = candidates.get(position);
            }
        }
        return best;
    }

    private double share(int variable, double[] values) {
        return coefficient(variable, values) * values[variable];
    }

    /** One over the bound on the side of the value, or 0 if that bound is of no use. */
    private double coefficient(int variable, double[] values) {
        boolean negative = values[variable] < 0 ? domain.globalLower(variable) < 0 : domain.globalUpper(variable) <= 0;
        double reach = negative ? -domain.globalLower(variable) : domain.globalUpper(variable);
        return reach >= LEAST_BOUND && reach <= LARGEST_BOUND ? (negative ? -1 : 1) / reach : 0;
    }
}
