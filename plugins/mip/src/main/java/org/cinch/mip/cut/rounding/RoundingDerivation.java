package org.cinch.mip.cut.rounding;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cinch.mip.cut.lp.CutBuilder;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.SeparationLp;
import org.cinch.mip.cut.lp.VariableBounds;
import org.cinch.mip.plugin.KnapsackCuts;
import org.cinch.mip.plugin.MixedKnapsack;
import org.cinch.mip.plugin.Rounding;
import org.cinch.plugin.Cuts;

/** Substitutes bounds once for each direction of an equation, tries some roundings, and offers the deepest cut. */
public final class RoundingDerivation implements Derivation, KnapsackCuts {
    private final List<Rounding> roundings;
    private final BoundSubstitution substitution;
    private final CutBuilder cut;

    public RoundingDerivation(SeparationLp lp, VariableBounds bounds, List<Rounding> roundings) {
        this.roundings = roundings;
        boolean allowsContinuous = false;
        for (Rounding rounding : roundings) {
            allowsContinuous |= rounding.handlesContinuous();
        }
        substitution = new BoundSubstitution(lp, bounds, allowsContinuous);
        cut = new CutBuilder(lp);
    }

    @Override
    public boolean derive(LinearForm equation, Cuts cuts) {
        MixedKnapsack knapsack = substitution.knapsack();
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (substitution.load(equation, sign)) {
                for (Rounding rounding : roundings) {
                    if (rounding.handlesContinuous() || !knapsack.hasContinuous()) {
                        rounding.round(knapsack, this);
                    }
                }
            }
        }
        return cut.offer(cuts);
    }

    @Override
    public void add(IntToDoubleFunction coefficients, double continuousFactor, double side) {
        substitution.undo(coefficients, continuousFactor, side, cut);
    }
}
