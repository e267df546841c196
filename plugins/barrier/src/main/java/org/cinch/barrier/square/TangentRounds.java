package org.cinch.barrier.square;

import java.util.List;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.ConstraintHandler;
import org.cinch.plugin.Enforcement;
import org.cinch.search.Search;

/**
 * Cuts off squares before anybody branches, for as long as that could close much of the node's gap. The kernel's cut
 * loop is too short for that, and does not run at all if the integers happen to be whole. This handler adopts nothing.
 */
public final class TangentRounds implements ConstraintHandler {
    /** The share of the gap that the violations must be worth. */
    private static final double ROOT_SHARE = 0.01;

    private static final double NODE_SHARE = 0.15;

    private static final int ROOT_ROUNDS = 100;
    private static final int NODE_ROUNDS = 8;

    /** A square is cut off if its violation is worth this share of the mean. */
    private static final double LEAST_WORTH = 0.5;

    private final Search search;
    private final List<Epigraph> squares;
    private long node = -1;
    private int rounds;

    public TangentRounds(Search search) {
        this.search = search;
        squares = Epigraph.allOf(search);
    }

    @Override
    public boolean check(double[] values) {
        return true;
    }

    @Override
    public Enforcement enforce(Candidate candidate) {
        if (squares.isEmpty() || !candidate.isLpOptimum()) {
            return Enforcement.FEASIBLE;
        }
        rounds = node == search.tree().nodeCount() ? rounds + 1 : 0;
        node = search.tree().nodeCount();
        boolean isRoot = search.tree().current().depth() == 0;
        if (rounds >= (isRoot ? ROOT_ROUNDS : NODE_ROUNDS)) {
            return Enforcement.FEASIBLE;
        }
        double[] values = candidate.values();
        Row[] cuts = new Row[squares.size()];
        double[] worth = new double[cuts.length];
        double total = 0;
        for (int index = 0; index < cuts.length; index++) {
            Epigraph square = squares.get(index);
            cuts[index] = square.cut(square.touchingPoint(values));
            if (!cuts[index].isSatisfied(values, search.tolerances())) {
                worth[index] = square.price(search) * Epigraph.shortfall(cuts[index], values);
                total += worth[index];
            }
        }
        search.effort().charge(20L * cuts.length);
        double bound = search.relaxation().solution().objective();
        double gap = Math.min(search.solutions().cutoff() - bound, Math.abs(bound) + total);
        if (total <= (isRoot ? ROOT_SHARE : NODE_SHARE) * gap) {
            return Enforcement.FEASIBLE;
        }
        for (int index = 0; index < cuts.length; index++) {
            if (worth[index] >= LEAST_WORTH * total / cuts.length) {
                candidate.separate(cuts[index]);
            }
        }
        // The kernel knows whether it has taken a row.
        return Enforcement.FEASIBLE;
    }
}
