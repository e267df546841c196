package org.cinch.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.domain.SignedBounds;
import org.cinch.domain.Trail;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.IndexedHeap;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.state.BoundChange;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Resolves a contradiction back to its first unique implication point (Achterberg 2007, chapter 11). Bounds of
 * continuous variables are resolved at every level where they can be, because their negation is not a bound.
 */
public final class ConflictAnalysis {
    /** Longer conflicts than this many bounds, plus a share of the variables, hardly ever propagate. */
    private static final int BASE_LENGTH = 12;

    private static final double LENGTH_PER_VARIABLE = 0.15;
    private static final long WORK_PER_ENTRY = 12;

    private final TrailedDomain domain;
    private final Trail trail;
    private final Premises premises;
    private final Minimizer minimizer;
    private final Consumer<List<BoundChange>> learner;
    private final BranchingHistory history;
    private final Meter meter;
    private final boolean[] inConflict;
    private final IntArrayList unresolved = new IntArrayList();

    /** The marked trail positions that have yet to be visited, the latest first. No others are looked at. */
    private final IndexedHeap pending = new IndexedHeap(0);

    /** Makes an analysis that hands each conflict, with its latest bound first, to the learner. */
    public ConflictAnalysis(
            TrailedDomain domain,
            Tolerances tolerances,
            BranchingHistory history,
            Meter meter,
            Consumer<List<BoundChange>> learner) {
        this.domain = domain;
        this.trail = domain.trail();
        this.premises = new Premises(domain, tolerances, meter);
        this.learner = learner;
        this.history = history;
        this.meter = meter;
        this.minimizer = new Minimizer(trail, premises, meter);
        this.inConflict = new boolean[2 * domain.size()];
    }

    /** Analyses the domain's failure. A thorough analysis minimises the conflict, and keeps it however long. */
    public void analyzeFailure(boolean thorough) {
        TrailedDomain.Failure failure = domain.failure();
        premises.clear();
        int bound = failure.bound();
        double value = failure.value();
        int variable = SignedBounds.variable(bound);
        Side crossed = SignedBounds.side(bound).opposite();
        if (bound != Trail.NONE && domain.isInteger(variable)) {
            // The weakest bound that still crosses.
            value = SignedBounds.signed(bound, domain.bound(variable, crossed)) + 1;
        }
        if (premises.ask(failure.reason(), failure.tag(), trail.size(), bound, value)) {
            if (bound != Trail.NONE) {
                premises.add(variable, crossed);
            }
            resolve(thorough);
        }
    }

    /** Analyses a globally valid row whose right-hand side the current bounds violate. */
    public void analyzeProof(Row proof, boolean thorough) {
        premises.clear();
        premises.ask((tag, explanation) -> explanation.addFrom(proof, Side.UPPER), 0, trail.size(), Trail.NONE, 0);
        resolve(thorough);
    }

    /** The variables of all bounds that the latest analysis has met, some of them more than once. */
    public int[] involvedVariables() {
        int[] variables = premises.marked().toArray();
        for (int index = 0; index < variables.length; index++) {
            variables[index] = SignedBounds.variable(trail.bound(variables[index]));
        }
        return variables;
    }

    private void resolve(boolean thorough) {
        int longest = thorough ? 2 * domain.size() : BASE_LENGTH + (int) (LENGTH_PER_VARIABLE * domain.size());
        IntArrayList marked = premises.marked();
        if (marked.size() > 2 * longest) {
            return;
        }
        unresolved.clear();
        pending.clear();
        int topLevel = marked.isEmpty() ? 0 : trail.level(marked.max());
        int queued = 0;
        int openAtTop = 0;
        while (queued < marked.size() || !pending.isEmpty()) {
            for (; queued < marked.size(); queued++) {
                int premise = marked.get(queued);
                pending.add(premise, premise);
                openAtTop += trail.level(premise) == topLevel ? 1 : 0;
            }
            meter.charge(WORK_PER_ENTRY);
            int position = pending.remove();
            if (trail.level(position) == 0) {
                break;
            }
            boolean atTop = trail.level(position) == topLevel;
            boolean continuous = !domain.isInteger(SignedBounds.variable(trail.bound(position)));
            if ((continuous || (atTop && openAtTop > 1)) && premises.resolve(position)) {
                openAtTop -= atTop ? 1 : 0;
            } else {
                unresolved.add(position);
            }
        }
        if (thorough) {
            minimizer.minimize(unresolved);
        }
        List<BoundChange> conflict = new ArrayList<>();
        for (int index = 0; index < unresolved.size(); index++) {
            keep(unresolved.get(index), conflict);
        }
        for (BoundChange change : conflict) {
            inConflict[SignedBounds.of(change.variable(), change.side())] = false;
        }
        if (conflict.size() <= longest) {
            history.recordConflict(conflict);
            learner.accept(conflict);
        }
    }

    /** An earlier change of a bound that is in the conflict already is weaker, and so implied. */
    private void keep(int position, List<BoundChange> conflict) {
        int bound = trail.bound(position);
        if (!inConflict[bound]) {
            inConflict[bound] = true;
            conflict.add(SignedBounds.change(bound, premises.needed(position)));
        }
    }
}
