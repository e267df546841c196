package org.cinch.mip.cut.aggregation;

import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.TightRows;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Cuts;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * Starts from each tight row, and adds others to cancel the continuous variable that is farthest from its bounds, until
 * the sum gives a cut (Marchand and Wolsey 2001). In a network this grows a set of nodes along the arcs in use.
 */
public final class PathAggregation implements CutFinder {
    /** A path has at most this many rows, not counting the short equations that networks are made of. */
    private static final int MOST_ROWS = 6;

    private static final int MOST_STEPS = 20;
    private static final double LARGEST_FACTOR = 1e4;
    private static final int BASE_LENGTH = 500;
    private static final double LENGTH_SHARE = 0.1;

    private final SeparationLp lp;
    private final Derivation derivation;
    private final TightRows tight;
    private final LinearForm equation;
    private final Ranking starts = new Ranking();
    private final LongHashSet triedPaths = new LongHashSet();
    private final int modelRows;
    private int nextRow;
    private double nextFactor;

    public PathAggregation(SeparationLp lp, VariableBounds variableBounds, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        tight = new TightRows(lp, column -> lp.isFlow(column) ? variableBounds.distance(column) : 0);
        equation = new LinearForm(lp);
        modelRows = lp.modelRowCount();
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        tight.refresh(lp.rowCount());
        triedPaths.clear();
        starts.clear();
        for (int position = 0; position < tight.count(); position++) {
            int row = tight.row(position);
            starts.addByCost(
                    row, (row < modelRows ? 0 : 1) + lp.search().random().nextDouble());
        }
        for (int rank = 0; rank < starts.size() && budget.remains(); rank++) {
            follow(starts.get(rank), cuts);
        }
    }

    private void follow(int start, Cuts cuts) {
        equation.clear();
        nextRow = start;
        nextFactor = 1;
        long path = 0;
        int counted = 0;
        for (int step = 0; step < MOST_STEPS && counted < MOST_ROWS; step++) {
            path += scramble(nextRow);
            if (!triedPaths.add(path)) {
                return;
            }
            equation.addEquation(nextRow, nextFactor);
            counted += lp.isFixed(lp.slack(nextRow)) && Math.abs(nextFactor) == 1 ? 0 : 1;
            if (derivation.derive(equation, cuts) || !chooseNext()) {
                return;
            }
        }
    }

    private boolean chooseNext() {
        double worst = 0;
        lp.charge(equation.size());
        for (int position = 0; position < equation.size(); position++) {
            int column = equation.variable(position);
            if (column < lp.columnCount() && tight.firstEntry(column) != TightRows.END && !equation.isNoise(column)) {
                double cost = Math.abs(equation.coefficient(column)) * tight.looseness(column);
                if (cost > worst && chooseRowFor(column)) {
                    worst = cost;
                }
            }
        }
        return worst > 0;
    }

    /** Prefers equations, then the model's rows to cuts, then short rows. */
    private boolean chooseRowFor(int column) {
        double least = Double.POSITIVE_INFINITY;
        double room = BASE_LENGTH + LENGTH_SHARE * lp.columnCount() - equation.size();
        for (int entry = tight.firstEntry(column); entry != TightRows.END; entry = tight.nextEntry(entry)) {
            int row = tight.entryRow(entry);
            int size = lp.row(row).size();
            double factor = -equation.coefficient(column) / tight.entryCoefficient(entry);
            lp.charge(4);
            if (equation.coefficient(lp.slack(row)) == 0
                    && size <= room
                    && Math.abs(factor) <= LARGEST_FACTOR
                    && Math.abs(factor) * LARGEST_FACTOR >= 1) {
                double penalty = lp.isFixed(lp.slack(row)) ? 1 : row < modelRows ? 10 : 100;
                double cost = penalty * size * (1 + lp.search().random().nextDouble());
                if (cost < least) {
                    least = cost;
                    nextRow = row;
                    nextFactor = factor;
                }
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }

    /** Sums of these identify a set of rows in any order. */
    private static long scramble(int row) {
        long bits = (row + 1) * 0x9E3779B97F4A7C15L;
        return (bits ^ bits >>> 31) * 0xBF58476D1CE4E5B9L;
    }
}
