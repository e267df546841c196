package org.cinch.mip.cut.aggregation;

import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;

/** Tries each of the problem's rows alone, the tightest first. */
public final class SingleRows implements CutFinder {
    private final SeparationLp lp;
    private final Derivation derivation;
    private final LinearForm equation;
    private final Ranking rows = new Ranking();

    public SingleRows(SeparationLp lp, Derivation derivation) {
        this.lp = lp;
        this.derivation = derivation;
        this.equation = new LinearForm(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        rows.clear();
        for (int index = 0; index < lp.search().problem().rows().size(); index++) {
            double largest = largestFractionalWeight(lp.row(index));
            if (lp.distance(lp.slack(index)) < largest) {
                rows.addByCost(index, lp.distance(lp.slack(index)) / largest);
            }
        }
        for (int rank = 0; rank < rows.size() && budget.remains(); rank++) {
            equation.clear();
            equation.addEquation(rows.get(rank), 1);
            derivation.derive(equation, cuts);
        }
    }

    /** How much rounding one variable may change the activity by; 0 for a row that is as tight as can be already. */
    private double largestFractionalWeight(Row row) {
        double largest = 0;
        boolean plain = true;
        for (int position = 0; position < row.size(); position++) {
            int column = row.column(position);
            double weight = Math.abs(row.coefficient(position));
            plain &= weight == 1 && lp.isBinary(column);
            if (lp.isFractional(column) || !lp.isInteger(column)) {
                largest = Math.max(largest, weight);
            }
        }
        lp.charge(row.size());
        return plain || row.size() < 3 ? 0 : largest;
    }
}
