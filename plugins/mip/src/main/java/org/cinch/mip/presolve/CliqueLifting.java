package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.SparseVector;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.search.Cliques;
import org.cinch.search.Literals;
import org.cinch.state.Side;

/**
 * If a literal excludes so many items of a knapsack that the rest can't fill it, the room that is left over is added to
 * the literal's weight (Achterberg 2007, 10.2.3). Weights only grow, so the new row implies the old.
 */
final class CliqueLifting implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 15;

    /** Every new item makes the row denser. */
    private static final int MOST_NEW_ITEMS = 8;

    private final Presolving presolving;
    private final Inequality inequality;

    /** For each literal, the total weight of the items that it excludes. */
    private final SparseVector excluded;

    private final int[] lastSeen;
    private int visit;

    CliqueLifting(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
        excluded = new SparseVector(2 * presolving.columns().size());
        lastSeen = new int[excluded.dimension()];
    }

    @Override
    public void presolve() {
        List<MatrixRow> knapsacks = new ArrayList<>();
        for (MatrixRow row : presolving.rows()) {
            if (isKnapsack(row)) {
                knapsacks.add(row);
            }
        }
        if (knapsacks.isEmpty()) {
            return;
        }
        Cliques cliques = presolving.findCliques();
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        for (MatrixRow row : knapsacks) {
            Side side = Inequality.onlySide(row);
            if (side != null && allowance.lasts()) {
                lift(row, side, cliques, allowance);
            }
        }
    }

    private void lift(MatrixRow row, Side side, Cliques cliques, Allowance allowance) {
        inequality.load(row, side);
        excluded.clear();
        for (int position = 0; position < row.size() && allowance.lasts(); position++) {
            spread(inequality.literal(position), Math.abs(row.coefficient(position)), cliques, allowance);
        }
        double excess = Inequality.excess(row, side);
        boolean changed = false;
        for (int rank = 0; rank < excluded.size() && inequality.size() < row.size() + MOST_NEW_ITEMS; rank++) {
            int literal = excluded.index(rank);
            double room = excluded.get(literal) - excess;
            // A literal whose negation is an item would shrink that item, and so outdate what has been spread.
            if (room >= CoefficientTightening.LEAST_EXCESS
                    && excess > 0
                    && inequality.weight(literal) >= 0
                    && presolving.columns().get(Literals.variable(literal)).isBinary()) {
                inequality.add(literal, room);
                excess += room;
                spread(literal, room, cliques, allowance);
                changed = true;
            }
        }
        if (changed) {
            inequality.store();
        }
    }

    /** Credits an item's weight once to each literal that excludes it. */
    private void spread(int item, double weight, Cliques cliques, Allowance allowance) {
        lastSeen[item] = ++visit;
        for (int rank = 0; rank < cliques.countWith(item); rank++) {
            int clique = cliques.cliqueWith(item, rank);
            allowance.spend(cliques.size(clique));
            for (int position = 0; position < cliques.size(clique); position++) {
                int literal = cliques.literal(clique, position);
                if (lastSeen[literal] != visit) {
                    lastSeen[literal] = visit;
                    excluded.add(literal, weight);
                }
            }
        }
    }

    /** Packings are left to clique merging, and clauses keep their cheaper propagation. */
    private static boolean isKnapsack(MatrixRow row) {
        Side side = Inequality.onlySide(row);
        if (side == null || row.size() < 3) {
            return false;
        }
        boolean weighted = false;
        for (int position = 0; position < row.size(); position++) {
            if (!row.column(position).isBinary()) {
                return false;
            }
            weighted |= Math.abs(row.coefficient(position)) != 1;
        }
        return weighted || (Inequality.excess(row, side) > 1 && Packings.side(row) == null);
    }
}
