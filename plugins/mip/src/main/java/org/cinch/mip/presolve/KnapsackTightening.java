package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Tightens the weights of the binaries in an inequality (Achterberg 2007, algorithm 10.8, steps 7 and 10). It relies
 * only on cliques that are other rows, since smaller weights might no longer imply a clique drawn from this one.
 */
final class KnapsackTightening implements Presolver.OfMatrix {
    private static final double WORK_PER_NONZERO = 40;

    private final Presolving presolving;
    private final Inequality inequality;

    /** The side on which each row is a packing, or null. */
    private @Nullable Side[] packings = {};

    /** For each literal, the latest visit to a row that has put it into a group. */
    private final int[] takenAt;

    private final IntArrayList found = new IntArrayList();
    private int visit;

    KnapsackTightening(Presolving presolving) {
        this.presolving = presolving;
        inequality = new Inequality(presolving);
        takenAt = new int[2 * presolving.columns().size()];
    }

    @Override
    public void presolve() {
        List<MatrixRow> rows = presolving.rows();
        packings = new Side[rows.size()];
        boolean hasPackings = false;
        for (MatrixRow row : rows) {
            packings[row.index()] = Packings.side(row);
            hasPackings |= packings[row.index()] != null;
        }
        Allowance allowance = new Allowance(presolving, WORK_PER_NONZERO);
        for (MatrixRow row : rows) {
            Side side = Inequality.onlySide(row);
            if (side != null && row.size() > 2 && packings[row.index()] == null && allowance.lasts()) {
                if (!raiseLoners(row, side) && hasPackings) {
                    lowerGroups(row, side, allowance);
                }
            }
        }
    }

    /** An item that leaves no room for any other may as well fill the knapsack. */
    private boolean raiseLoners(MatrixRow row, Side side) {
        double capacity = Inequality.slack(row, side);
        double lightest = Double.POSITIVE_INFINITY;
        for (int position = 0; position < row.size(); position++) {
            if (!row.column(position).isBinary()) {
                return false;
            }
            lightest = Math.min(lightest, Math.abs(row.coefficient(position)));
        }
        inequality.load(row, side);
        boolean changed = false;
        for (int position = 0; position < row.size(); position++) {
            double room = capacity - Math.abs(row.coefficient(position));
            if (room >= CoefficientTightening.LEAST_EXCESS && lightest - room >= CoefficientTightening.LEAST_EXCESS) {
                inequality.add(inequality.literal(position), room);
                changed = true;
            }
        }
        if (changed) {
            inequality.store();
        }
        return changed;
    }

    /** Coefficient tightening, with each group of items that exclude each other in the part of one variable. */
    private void lowerGroups(MatrixRow row, Side side, Allowance allowance) {
        double excess = Inequality.excess(row, side);
        if (Double.isInfinite(excess)) {
            return;
        }
        inequality.load(row, side);
        List<int[]> groups = partition(allowance);
        for (int[] group : groups) {
            for (int literal : group) {
                excess -= inequality.weight(literal);
            }
            excess += heaviest(group);
        }
        if (excess <= 0) {
            presolving.reductions().remove(row);
            return;
        }
        boolean changed = false;
        for (int[] group : groups) {
            double surplus = heaviest(group) - excess;
            if (excess >= CoefficientTightening.LEAST_EXCESS && surplus > CoefficientTightening.LEAST_GAIN * excess) {
                for (int literal : group) {
                    inequality.add(literal, -Math.min(surplus, inequality.weight(literal)));
                }
                inequality.setLimit(inequality.limit() - surplus);
                changed = true;
            }
        }
        if (changed) {
            inequality.store();
        }
    }

    /** Disjoint groups of at least two items, each within one packing row. */
    private List<int[]> partition(Allowance allowance) {
        List<int[]> groups = new ArrayList<>();
        visit++;
        for (int position = 0; position < inequality.size() && allowance.lasts(); position++) {
            MatrixColumn column = inequality.column(position);
            int literal = inequality.literal(position);
            if (!column.isBinary() || takenAt[literal] == visit) {
                continue;
            }
            MatrixRow best = null;
            int most = 1;
            allowance.spend(2L * column.size());
            for (int entry = 0; entry < column.size(); entry++) {
                MatrixRow packing = column.row(entry);
                Side side = packings[packing.index()];
                if (side != null
                        && packing.size() > most
                        && Packings.literal(packing, column.positionInRow(entry), side) == literal) {
                    int count = itemsIn(packing).size();
                    best = count > most ? packing : best;
                    most = Math.max(most, count);
                    allowance.spend(2L * packing.size());
                }
            }
            if (best != null) {
                groups.add(itemsIn(best).toArray());
                found.each(item -> takenAt[item] = visit);
            }
        }
        return groups;
    }

    /** The items that are in a packing row and in no group yet, in a list that the next call reuses. */
    private IntList itemsIn(MatrixRow packing) {
        Side side = Objects.requireNonNull(packings[packing.index()]);
        found.clear();
        for (int position = 0; position < packing.size(); position++) {
            int literal = Packings.literal(packing, position, side);
            if (inequality.weight(literal) > 0 && takenAt[literal] != visit) {
                found.add(literal);
            }
        }
        return found;
    }

    private double heaviest(int[] group) {
        double heaviest = 0;
        for (int literal : group) {
            heaviest = Math.max(heaviest, inequality.weight(literal));
        }
        return heaviest;
    }
}
