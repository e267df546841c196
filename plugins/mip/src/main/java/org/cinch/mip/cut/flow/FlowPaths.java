package org.cinch.mip.cut.flow;

import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.TightRows;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.state.Side;

/**
 * Starts from each tight row that a limited flow enters with its capacity partly open, and follows the largest outflow
 * from row to row. That is exact separation for the (l, S) inequalities of lot sizing. In a network it grows a set of
 * nodes downstream.
 */
public final class FlowPaths implements CutFinder {
    private static final int MOST_STEPS = 24;
    private static final double LARGEST_FACTOR = 1e4;

    private final SeparationLp lp;
    private final Capacities capacities;
    private final TightRows tight;
    private final LinearForm equation;
    private final LinearForm node;
    private final DemandInequality path;
    private final CutBuilder cut;
    private final Ranking starts = new Ranking();
    private int nextRow;
    private double nextFactor;

    private FlowPaths(SeparationLp lp) {
        this.lp = lp;
        capacities = Capacities.of(lp);
        tight = new TightRows(lp, column -> lp.isBinary(column) ? 0 : lp.distance(column, capacities.origin(column)));
        equation = new LinearForm(lp);
        node = new LinearForm(lp);
        path = new DemandInequality(lp, capacities);
        cut = new CutBuilder(lp);
    }

    public static CutFinder of(SeparationLp lp) {
        return Capacities.of(lp).limitAnyFlow() ? new FlowPaths(lp) : NONE;
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        tight.refresh(lp.modelRowCount());
        starts.clear();
        for (int position = 0; position < tight.count(); position++) {
            addStarts(tight.row(position));
        }
        for (int rank = 0; rank < starts.size() && budget.remains(); rank++) {
            follow(starts.get(rank) / 2, starts.get(rank) % 2 == 0 ? 1 : -1);
            cut.offer(cuts);
        }
    }

    /** A start is twice the row, plus 1 if the row is negated. */
    private void addStarts(int index) {
        Row row = lp.row(index);
        lp.charge(row.size());
        boolean plain = false;
        boolean negated = false;
        for (int position = 0; position < row.size() && row.size() > 2; position++) {
            if (isPartlyOpen(row.column(position))) {
                plain |= row.coefficient(position) > 0;
                negated |= row.coefficient(position) < 0;
            }
        }
        if (plain && bindsFromBelow(index, 1)) {
            starts.add(2 * index, lp.search().random().nextDouble());
        }
        if (negated && bindsFromBelow(index, -1)) {
            starts.add(2 * index + 1, lp.search().random().nextDouble());
        }
    }

    private boolean isPartlyOpen(int column) {
        return tight.looseness(column) > SeparationLp.TIGHT
                && capacities.isLimitedFlow(column)
                && capacities.opening(column) < 0.999;
    }

    private boolean bindsFromBelow(int row, double factor) {
        return lp.distance(lp.slack(row), Side.minimizing(factor)) <= SeparationLp.TIGHT;
    }

    private void follow(int start, double sign) {
        equation.clear();
        path.clear();
        nextRow = start;
        nextFactor = sign;
        for (int step = 0; step < MOST_STEPS; step++) {
            equation.addEquation(nextRow, nextFactor);
            node.clear();
            node.addEquation(nextRow, nextFactor);
            if (!path.addNode(node)) {
                return;
            }
            path.write(cut, true);
            if (!chooseNext()) {
                return;
            }
        }
    }

    private boolean chooseNext() {
        double largest = 0;
        lp.charge(equation.size());
        for (int position = 0; position < equation.size(); position++) {
            int column = equation.variable(position);
            if (column < lp.columnCount() && tight.firstEntry(column) != TightRows.END && !equation.isNoise(column)) {
                double weight =
                        equation.coefficient(column) * capacities.origin(column).sign();
                double outflow = -weight * tight.looseness(column);
                if (outflow > largest && chooseRowFor(column)) {
                    largest = outflow;
                }
            }
        }
        return largest > 0;
    }

    /** Prefers equations, and then short rows. */
    private boolean chooseRowFor(int column) {
        double least = Double.POSITIVE_INFINITY;
        for (int entry = tight.firstEntry(column); entry != TightRows.END; entry = tight.nextEntry(entry)) {
            int row = tight.entryRow(entry);
            double factor = -equation.coefficient(column) / tight.entryCoefficient(entry);
            lp.charge(4);
            if (equation.coefficient(lp.slack(row)) == 0
                    && bindsFromBelow(row, factor)
                    && Math.abs(factor) <= LARGEST_FACTOR
                    && Math.abs(factor) * LARGEST_FACTOR >= 1) {
                double penalty = lp.isFixed(lp.slack(row)) ? 1 : 10;
                double cost =
                        penalty * lp.row(row).size() * (1 + lp.search().random().nextDouble());
                if (cost < least) {
                    least = cost;
                    nextRow = row;
                    nextFactor = factor;
                }
            }
        }
        return least < Double.POSITIVE_INFINITY;
    }
}
