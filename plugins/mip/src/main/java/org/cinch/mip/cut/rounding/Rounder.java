package org.cinch.mip.cut.rounding;

import org.cinch.mip.cut.lp.CutDraft;
import org.cinch.mip.cut.lp.Derivation;
import org.cinch.mip.cut.lp.LinearForm;
import org.cinch.mip.cut.lp.Snapshot;
import org.cinch.plugin.Cuts;

/** Substitutes bounds once for each direction of an equation, tries some roundings, and offers the deepest cut. */
public final class Rounder implements Derivation {
    private final Substitution substitution;
    private final Rounding[] roundings;
    private final KnapsackCut cut = new KnapsackCut();
    private final CutDraft draft;

    public Rounder(Snapshot lp, Substitution substitution, Rounding... roundings) {
        this.substitution = substitution;
        this.roundings = roundings.clone();
        this.draft = new CutDraft(lp);
    }

    @Override
    public boolean derive(LinearForm equation, Cuts cuts) {
        for (int sign = 1; sign >= -1; sign -= 2) {
            if (substitution.load(equation, sign)) {
                for (Rounding rounding : roundings) {
                    if (rounding.round(substitution.knapsack(), cut)) {
                        substitution.undo(cut, draft);
                    }
                }
            }
        }
        return draft.offer(cuts);
    }
}
