package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.numerics.CompensatedSum;
import org.cinch.numerics.Tolerances;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolver;
import org.cinch.presolve.Presolving;
import org.cinch.state.Side;

/**
 * Continuous columns that occur in one row only, and whose costs pull it towards a side, share what the other columns
 * leave of it as in a fractional knapsack: the best ratio of gain to weight comes first. Those that always get their
 * fill, and those that never get any, are fixed (Gamrath, Koch, Martin, Miltenberger and Weninger 2015).
 */
record Stuffing(Presolving presolving) implements Presolver.OfMatrix {
    /** The rounding error of a larger term could pass for room in the row. */
    private static final double LARGEST_TERM = 1e6;

    private static final long WORK_PER_ITEM = 20;

    @Override
    public void presolve() {
        BitSet rows = new BitSet();
        for (MatrixColumn column : presolving.columns()) {
            if (isItem(column)) {
                rows.set(column.row(0).index());
            }
        }
        for (int index = rows.nextSetBit(0); index >= 0; index = rows.nextSetBit(index + 1)) {
            stuff(presolving.rows().get(index), Side.UPPER);
            stuff(presolving.rows().get(index), Side.LOWER);
        }
    }

    private static boolean isItem(MatrixColumn column) {
        return column.size() == 1 && !column.isInteger() && column.cost() != 0 && column.isOpen() && !column.isPinned();
    }

    /** All terms are signed so that the side is an upper one. */
    private void stuff(MatrixRow row, Side side) {
        if (!row.has(side)) {
            return;
        }
        List<Item> items = new ArrayList<>();
        double limit = -side.sign() * row.side(side);
        Extreme mostOthers = new Extreme(Double.POSITIVE_INFINITY);
        Extreme leastOthers = new Extreme(Double.NEGATIVE_INFINITY);
        for (int position = 0; position < row.size(); position++) {
            MatrixColumn column = row.column(position);
            Item item = new Item(column, -side.sign() * row.coefficient(position));
            boolean competes = isItem(column) && item.ratio() > 0;
            if (competes) {
                items.add(item);
            }
            mostOthers.count(competes ? item.empty() : item.full(), 1);
            leastOthers.count(item.empty(), 1);
        }
        presolving.effort().charge(row.size() + WORK_PER_ITEM * items.size());
        items.sort((first, second) -> Double.compare(second.ratio(), first.ratio()));
        if (presolving.mayDropOptima() || !hasTies(items)) {
            fill(items, limit, leastOthers, mostOthers, row.roundingError());
        }
    }

    /** At an item's turn, the others are the better items at their fill, the worse ones empty, and the rest. */
    private void fill(List<Item> items, double limit, Extreme leastOthers, Extreme mostOthers, double error) {
        for (Item item : items) {
            double empty = item.empty();
            double full = item.full();
            leastOthers.count(empty, -1);
            mostOthers.count(empty, -1);
            if (Math.abs(full) <= LARGEST_TERM && mostOthers.value() + full + error <= limit) {
                presolving
                        .reductions()
                        .fix(item.column(), item.column().bound(item.emptyAt().opposite()));
            } else if (Math.abs(empty) <= LARGEST_TERM && leastOthers.value() + empty - error >= limit) {
                presolving.reductions().fix(item.column(), item.column().bound(item.emptyAt()));
            }
            leastOthers.count(full, 1);
            mostOthers.count(full, 1);
        }
    }

    private static boolean hasTies(List<Item> items) {
        for (int rank = 1; rank < items.size(); rank++) {
            if (items.get(rank).ratio()
                    >= (1 - Tolerances.EPSILON) * items.get(rank - 1).ratio()) {
                return true;
            }
        }
        return false;
    }

    private record Item(MatrixColumn column, double weight) {
        double ratio() {
            return -column.cost() / weight;
        }

        Side emptyAt() {
            return Side.minimizing(weight);
        }

        double empty() {
            return weight * column.bound(emptyAt());
        }

        double full() {
            return weight * column.bound(emptyAt().opposite());
        }
    }

    /** A sum in which huge terms count as infinite: on the safe side, unless all of them are infinite on the other. */
    private static final class Extreme {
        private final CompensatedSum modest = new CompensatedSum();
        private final double safe;
        private int hugeTerms;
        private int decisiveTerms;

        Extreme(double safe) {
            this.safe = safe;
        }

        void count(double term, int count) {
            if (term == -safe) {
                decisiveTerms += count;
            } else if (Math.abs(term) > LARGEST_TERM) {
                hugeTerms += count;
            } else {
                modest.add(count * term);
            }
        }

        double value() {
            return hugeTerms > 0 ? safe : decisiveTerms > 0 ? -safe : modest.value();
        }
    }
}
