package org.cinch.mip.cut.implication;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.CutFinder;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.RoundBudget;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.ranking.Ranking;
import org.cinch.plugin.Cuts;
import org.cinch.search.Literals;
import org.cinch.state.Side;

/**
 * Mixes the variable bounds on one side of a column (Günlük and Pochet 2001; the star inequalities of Atamtürk,
 * Nemhauser and Savelsbergh 2000). If literals {@code z1, z2, ...} keep the column at least {@code h1 > h2 > ...} from
 * its bound, then its distance is at least {@code (h1 - h2) z1 + (h2 - h3) z2 + ...}, since the true literals' steps
 * add up to no more than the height of the first of them. The most violated one takes each literal whose value is above
 * those of all higher ones.
 */
public final class MixingCuts implements CutFinder {
    private final SeparationLp lp;
    private final CutBuilder cut;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> chosen = new ArrayList<>();

    public MixingCuts(SeparationLp lp) {
        this.lp = lp;
        this.cut = new CutBuilder(lp);
    }

    @Override
    public void find(Cuts cuts, RoundBudget budget) {
        for (int column = 0; column < lp.columnCount() && budget.remains(); column++) {
            offer(column, Side.LOWER, cuts);
            offer(column, Side.UPPER, cuts);
        }
    }

    private void offer(int column, Side side, Cuts cuts) {
        double origin = lp.bound(column, side);
        if (!lp.variableBounds().hasSeveral(column, side) || Double.isInfinite(origin)) {
            return;
        }
        steps.clear();
        lp.variableBounds()
                .forEachImplied(column, side, (bound, literal) -> addStep(literal, side.sign() * (bound - origin)));
        lp.charge(Ranking.WORK_PER_INDEX * steps.size());
        steps.sort(null);
        chosen.clear();
        for (Step step : steps) {
            if (chosen.isEmpty() || step.value > chosen.get(chosen.size() - 1).value + SeparationLp.TIGHT) {
                chosen.add(step);
            }
        }
        if (chosen.size() > 1) {
            cut.begin(0);
            cut.add(column, -side.sign(), origin);
            cut.addConstant(-LinearForm.ERROR * chosen.get(0).height);
            for (int index = 0; index < chosen.size(); index++) {
                double next = index + 1 < chosen.size() ? chosen.get(index + 1).height : 0;
                cut.addLiteral(chosen.get(index).literal, chosen.get(index).height - next);
            }
            cut.finish();
            cut.offer(cuts);
        }
    }

    private void addStep(int literal, double height) {
        double value = lp.value(Literals.variable(literal));
        if (height > SeparationLp.TIGHT) {
            steps.add(new Step(literal, height, Literals.isPositive(literal) ? value : 1 - value));
        }
    }

    /** The highest comes first, and of equally high ones that of the greatest value. */
    private record Step(int literal, double height, double value) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return height == other.height ? Double.compare(other.value, value) : Double.compare(other.height, height);
        }
    }
}
