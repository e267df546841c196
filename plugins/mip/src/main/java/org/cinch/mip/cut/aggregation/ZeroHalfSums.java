package org.cinch.mip.cut.aggregation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;

/**
 * Finds sets of integral rows whose sum has an odd side and nearly only even coefficients, by Gaussian elimination
 * modulo 2 (Koster, Zymolka and Kutschka 2009). Half of such a sum rounds to a cut that is violated by half of what the
 * slacks and the odd columns' distances from their bounds leave of 1.
 */
public final class ZeroHalfSums implements CutFinder {
    private static final double MOST_LOSS = 0.9;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_SUMS = 100;
    private static final int BASE_LENGTH = 500;
    private static final double LENGTH_SHARE = 0.1;

    private final SeparationLp lp;
    private final Derivation derivation;
    private final LinearForm equation;
    private final Ranking rows = new Ranking();
    private final Ranking columns = new Ranking();
    private final Ranking promising = new Ranking();
    private final int[] rankOfColumn;
    private final List<ParityRow> system = new ArrayList<>();
    private final List<BitSet> sums = new ArrayList<>();
    private final Set<BitSet> knownSums = new HashSet<>();

    public ZeroHalfSums(SeparationLp lp, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        equation = new LinearForm(lp);
        rankOfColumn = new int[lp.columnCount()];
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        system.clear();
        sums.clear();
        knownSums.clear();
        promising.clear();
        rankColumns();
        rankRows();
        for (int rank = 0; rank < Math.min(rows.size(), MOST_ROWS); rank++) {
            system.add(reduce(rank));
            note(system.get(rank));
        }
        RoundBudget elimination = budget.half();
        for (int rank = 0; rank < columns.size() && elimination.remains(); rank++) {
            eliminate(rank);
        }
        for (int rank = 0; rank < Math.min(promising.size(), MOST_SUMS) && budget.remains(); rank++) {
            round(sums.get(promising.get(rank)), cuts);
        }
    }

    /** The columns farthest from their bounds cost most to keep odd, and are eliminated first. */
    private void rankColumns() {
        columns.clear();
        for (int column = 0; column < lp.columnCount(); column++) {
            rankOfColumn[column] = -1;
            if (lp.isInteger(column) && lp.distance(column) > SeparationLp.TIGHT) {
                columns.addByCost(column, -lp.distance(column));
            }
        }
        for (int rank = 0; rank < columns.size(); rank++) {
            rankOfColumn[columns.get(rank)] = rank;
        }
    }

    private void rankRows() {
        rows.clear();
        for (int index = 0; index < lp.rowCount(); index++) {
            int slack = lp.slack(index);
            if (lp.isInteger(slack) && lp.distance(slack) < MOST_LOSS && isUseful(lp.row(index))) {
                double length = (double) lp.row(index).size() / lp.columnCount();
                rows.addByCost(index, Math.max(0, lp.distance(slack)) + 0.01 * length);
            }
        }
    }

    private boolean isUseful(Row row) {
        if (row.size() > BASE_LENGTH + LENGTH_SHARE * lp.columnCount()) {
            return false;
        }
        lp.charge(row.size());
        for (int position = 0; position < row.size(); position++) {
            if (rankOfColumn[row.column(position)] >= 0) {
                return true;
            }
        }
        return false;
    }

    private ParityRow reduce(int rank) {
        int slack = lp.slack(rows.get(rank));
        Row row = lp.row(rows.get(rank));
        ParityRow reduced = new ParityRow();
        reduced.members.set(rank);
        reduced.slack = Math.max(0, lp.distance(slack));
        reduced.oddSide = isOddAtNearerBound(slack);
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            if (isOdd(row.coefficient(position))) {
                reduced.oddSide ^= isOddAtNearerBound(column);
                if (rankOfColumn[column] >= 0) {
                    reduced.oddColumns.set(rankOfColumn[column]);
                }
            }
        }
        lp.charge(20 + 2L * row.size());
        return reduced;
    }

    private boolean isOddAtNearerBound(int variable) {
        return isOdd(lp.bound(variable, lp.nearerSide(variable)));
    }

    private static boolean isOdd(double whole) {
        return ((long) whole & 1) != 0;
    }

    private void eliminate(int column) {
        ParityRow pivot = null;
        for (ParityRow row : system) {
            if (!row.isPivot
                    && row.oddColumns.get(column)
                    && (pivot == null || row.slack < pivot.slack - SeparationLp.TIGHT)) {
                pivot = row;
            }
        }
        lp.charge(2L * system.size());
        if (pivot == null || pivot.slack >= lp.distance(columns.get(column))) {
            return;
        }
        pivot.isPivot = true;
        for (ParityRow row : system) {
            if (row.oddColumns.get(column) && !row.equals(pivot)) {
                row.add(pivot);
                lp.charge(10 + (system.size() + columns.size()) / Long.SIZE);
                note(row);
            }
        }
    }

    /** Remembers the sum if it promises a violated cut; those of few rows will be tried first. */
    private void note(ParityRow row) {
        if (!row.oddSide) {
            return;
        }
        double loss = row.slack;
        BitSet odd = row.oddColumns;
        for (int rank = odd.nextSetBit(0); rank >= 0 && loss < MOST_LOSS; rank = odd.nextSetBit(rank + 1)) {
            loss += lp.distance(columns.get(rank));
        }
        if (loss < MOST_LOSS && !knownSums.contains(row.members)) {
            BitSet members = (BitSet) row.members.clone();
            promising.addByCost(sums.size(), (loss - 1) / Math.sqrt(members.cardinality()));
            sums.add(members);
            knownSums.add(members);
        }
    }

    private void round(BitSet members, Cuts cuts) {
        equation.clear();
        for (int rank = members.nextSetBit(0); rank >= 0; rank = members.nextSetBit(rank + 1)) {
            int row = rows.get(rank);
            equation.addEquation(row, -0.5 * lp.nearerSide(lp.slack(row)).sign());
        }
        derivation.derive(equation, cuts);
    }
}
