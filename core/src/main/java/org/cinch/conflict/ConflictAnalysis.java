package org.cinch.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.cinch.domain.SignedBounds;
import org.cinch.domain.Trail;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.Meter;
import org.cinch.history.BranchingHistory;
import org.cinch.numerics.Row;
import org.cinch.plugin.Conflict;
import org.cinch.state.BoundChange;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Resolves a contradiction back to its first unique implication point (Achterberg 2007, chapter 11). Bounds of
 * continuous variables are resolved at every level where they can be, because their negation is not a bound.
 */
public final class ConflictAnalysis {
    /** Longer conflicts than this many bounds, plus a share of the variables, hardly ever propagate. */
    private static final int BASE_LENGTH = 12;

    private static final double LENGTH_PER_VARIABLE = 0.15;
    private static final long WORK_PER_ENTRY = 8;

    /** Minimisation may take this multiple of the work of resolution. */
    private static final long MINIMIZATION_FACTOR = 2;

    private final TrailedDomain domain;
    private final Trail trail;
    private final Premises premises;
    private final Minimizer minimizer;
    private final Consumer<Conflict> learner;
    private final BranchingHistory history;
    private final Meter meter;
    private final boolean[] inConflict;
    private final IntArrayList unresolved = new IntArrayList();

    // The signed bounds that have been resolved away, with the values that were needed of them.
    private final IntArrayList resolved = new IntArrayList();
    private final DoubleArrayList resolvedValues = new DoubleArrayList();

    /** The trail positions of the bounds in the conflict. */
    private final IntArrayList kept = new IntArrayList();

    /** The marked trail positions that have yet to be visited. */
    private final BitSet pending = new BitSet();

    /** Makes an analysis that hands each conflict, with its latest bound first, to the learner. */
    public ConflictAnalysis(TrailedDomain domain, BranchingHistory history, Meter meter, Consumer<Conflict> learner) {
        this.domain = domain;
        this.trail = domain.trail();
        this.premises = new Premises(domain, meter);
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

    /** The levels whose decisions imply a bound that holds. An unexplained deduction may rest on all before it. */
    public BitSet levelsBehind(BoundChange bound) {
        premises.clear();
        Reason holds = (tag, explanation) -> explanation.add(bound.variable(), bound.side(), bound.value());
        premises.ask(holds, 0, trail.size(), Trail.NONE, 0);
        BitSet levels = new BitSet();
        IntArrayList marked = premises.marked();
        pending.clear();
        for (int queued = 0; queued < marked.size() || !pending.isEmpty(); ) {
            for (; queued < marked.size(); queued++) {
                pending.set(marked.get(queued));
            }
            meter.charge(WORK_PER_ENTRY);
            int position = pending.length() - 1;
            pending.clear(position);
            int level = trail.level(position);
            if (level > 0 && !premises.resolve(position)) {
                levels.set(Reason.DECISION.equals(trail.reason(position)) ? level : 0, level + 1);
            }
        }
        return levels;
    }

    private void resolve(boolean thorough) {
        int longest = thorough ? 2 * domain.size() : BASE_LENGTH + (int) (LENGTH_PER_VARIABLE * domain.size());
        IntArrayList marked = premises.marked();
        if (marked.size() > 2 * longest) {
            return;
        }
        unresolved.clear();
        resolved.clear();
        resolvedValues.clear();
        pending.clear();
        long workBefore = meter.work();
        int topLevel = marked.isEmpty() ? 0 : trail.level(marked.max());
        int queued = 0;
        int openAtTop = 0;
        while (queued < marked.size() || !pending.isEmpty()) {
            for (; queued < marked.size(); queued++) {
                int premise = marked.get(queued);
                pending.set(premise);
                openAtTop += trail.level(premise) == topLevel ? 1 : 0;
            }
            meter.charge(WORK_PER_ENTRY);
            int position = pending.length() - 1;
            pending.clear(position);
            if (trail.level(position) == 0) {
                break;
            }
            boolean atTop = trail.level(position) == topLevel;
            boolean continuous = !domain.isInteger(SignedBounds.variable(trail.bound(position)));
            double needed = premises.needed(position);
            if ((continuous || (atTop && openAtTop > 1)) && premises.resolve(position)) {
                openAtTop -= atTop ? 1 : 0;
                resolved.add(trail.bound(position));
                resolvedValues.add(needed);
            } else {
                unresolved.add(position);
            }
        }
        if (thorough) {
            minimizer.minimize(unresolved, MINIMIZATION_FACTOR * (meter.work() - workBefore));
        }
        List<BoundChange> conflict = new ArrayList<>(unresolved.size());
        kept.clear();
        for (int index = 0; index < unresolved.size(); index++) {
            keep(unresolved.get(index), conflict);
        }
        for (BoundChange change : conflict) {
            inConflict[SignedBounds.of(change.variable(), change.side())] = false;
        }
        if (conflict.size() <= longest) {
            history.recordConflict(conflict);
            learner.accept(new Found(conflict));
        }
    }

    /** An earlier change of a bound that is in the conflict already is weaker, and so implied. */
    private void keep(int position, List<BoundChange> conflict) {
        int bound = trail.bound(position);
        if (!inConflict[bound]) {
            inConflict[bound] = true;
            kept.add(position);
            conflict.add(SignedBounds.change(bound, premises.needed(position)));
        }
    }

    private final class Found implements Conflict {
        private final List<BoundChange> bounds;

        Found(List<BoundChange> bounds) {
            this.bounds = bounds;
        }

        @Override
        public List<BoundChange> bounds() {
            return bounds;
        }

        @Override
        public int change(int index) {
            return kept.get(index);
        }

        @Override
        public int[] involvedVariables() {
            int[] variables = premises.marked().toArray();
            for (int index = 0; index < variables.length; index++) {
                variables[index] = SignedBounds.variable(trail.bound(variables[index]));
            }
            return variables;
        }

        @Override
        public List<BoundChange> resolvedBounds() {
            List<BoundChange> changes = new ArrayList<>(resolved.size());
            for (int index = 0; index < resolved.size(); index++) {
                changes.add(SignedBounds.change(resolved.get(index), resolvedValues.get(index)));
            }
            return changes;
        }
    }
}
