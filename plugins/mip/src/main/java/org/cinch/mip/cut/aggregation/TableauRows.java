package org.cinch.mip.cut.aggregation;

import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Cuts;

/** Tries the rows of the simplex tableau whose basic variable, a column or an integral slack, is fractional. */
public final class TableauRows implements CutFinder {
    private static final double LEAST_FRACTION = 0.01;
    private static final int MOST_ROWS = 200;

    /** Multipliers below this share of the largest are noise. Any multipliers give a valid equation. */
    private static final double NOISE = 1e-11;

    /** A sum may have this many terms, plus a share of the number of columns. */
    private static final int BASE_LENGTH = 500;

    private static final double LENGTH_SHARE = 0.1;

    private final SeparationLp lp;
    private final Derivation derivation;
    private final LinearForm equation;
    private final Ranking positions = new Ranking();
    private SparseVector multipliers = new SparseVector(0);

    public TableauRows(SeparationLp lp, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        this.equation = new LinearForm(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        if (multipliers.dimension() < lp.rowCount()) {
            multipliers = new SparseVector(2 * lp.rowCount());
        }
        rankPositions();
        for (int rank = 0; rank < Math.min(positions.size(), MOST_ROWS) && budget.remains(); rank++) {
            lp.search().relaxation().tableauMultipliers(positions.get(rank), multipliers);
            if (aggregate()) {
                derivation.derive(equation, cuts);
            }
        }
    }

    /** The most fractional come first, with some chance in it so that a limited round does not repeat the last. */
    private void rankPositions() {
        positions.clear();
        for (int position = 0; position < lp.rowCount(); position++) {
            int basic = lp.search().relaxation().basicVariable(position);
            int variable = basic < 0 ? lp.slack(~basic) : basic;
            double fraction = Math.abs(lp.value(variable) - Math.rint(lp.value(variable)));
            if (lp.isInteger(variable) && fraction >= LEAST_FRACTION) {
                double chance = 1 + lp.search().random().nextDouble();
                positions.addByCost(position, -fraction * chance * (basic < 0 ? 0.5 : 1));
            }
        }
    }

    private boolean aggregate() {
        double largest = 0;
        for (int position = 0; position < multipliers.size(); position++) {
            largest = Math.max(largest, Math.abs(multipliers.get(multipliers.index(position))));
        }
        multipliers.drop(NOISE * largest);
        equation.clear();
        for (int position = 0; position < multipliers.size(); position++) {
            int row = multipliers.index(position);
            equation.addEquation(row, multipliers.get(row));
        }
        int length = 0;
        for (int position = 0; position < equation.size(); position++) {
            int variable = equation.variable(position);
            length += equation.isNoise(variable) || lp.isFixed(variable) ? 0 : 1;
        }
        return length <= BASE_LENGTH + LENGTH_SHARE * lp.columnCount();
    }
}
