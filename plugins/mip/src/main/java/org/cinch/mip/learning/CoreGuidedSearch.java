package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cinch.mip.learning.Run.Outcome;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.RowScan;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseVector;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Agenda;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Explanation;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Raises the bound of a sum objective by cores (OLL; Andres et al. 2012; for integers, Gange et al. 2020). It assumes
 * all terms at their cheapest. If some of them can't all be, a new variable for their sum takes over the weight that
 * they have in common, and is at least 1. Nogoods over such sums can count, which those over the terms can't.
 *
 * <p>A search can't add columns, so this runs in a turn, on a copy of the problem that has spare ones: integers from 0
 * to the gap that occur nowhere.
 */
final class CoreGuidedSearch implements ConflictHandler, Reason {
    /** The conflicts for finding a core among only the heavier terms, whose cores raise the bound the most. */
    private static final long STRATUM_CONFLICTS = 300;

    /** Cores of up to this size are tried without each of their members. */
    private static final int MOST_TRIED = 30;

    private final Search search;
    private final Domain domain;
    private final RowScan scan;
    private final Listener waker;

    /** The equations that define the sums. */
    private final List<Row> sums = new ArrayList<>();

    private final Restarts restarts = new Restarts(Run.Decider.ACTIVITY, 1);
    private final Attempts shrinking = new Attempts(20);
    private final Attempts exhaustion = new Attempts(100);
    private @Nullable ConflictDrivenSearch learning;
    private boolean hasEnded;

    CoreGuidedSearch(Search search) {
        this.search = search;
        domain = search.domain();
        scan = new RowScan(search);
        waker = (event, tag) -> {
            search.agenda().wake(tag);
            return true;
        };
    }

    @Override
    public void learn(Conflict conflict) {
        if (learning != null) {
            learning.learn(conflict);
        }
    }

    @Override
    public void propagate(Agenda woken) {
        while (woken.hasNext()) {
            int tag = woken.next();
            scan.propagate(sums.get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag), this, tag);
        }
    }

    @Override
    public void explain(int tag, Explanation explanation) {
        explanation.addFrom(sums.get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag));
    }

    @Override
    public void propagateNode() {
        ObjectiveTerms terms = learning == null && search.subsolver().nesting() > 0 ? ObjectiveTerms.of(search) : null;
        if (terms != null) {
            learning = new ConflictDrivenSearch(search);
            solve(terms);
        }
    }

    private void solve(ObjectiveTerms terms) {
        double stratum = terms.weight(terms.bounds()[0]);
        int spare = domain.size() - 1;
        while (harden(terms)) {
            // A sum has a weight of at least 1, so no better solution has it above the gap.
            double gap = Math.floor(search.solutions().cutoff() - terms.least());
            while (spare >= 0 && !isSpare(spare, gap)) {
                spare--;
            }
            List<BoundChange> assumptions = new ArrayList<>();
            double lighter = 0;
            for (int bound : terms.bounds()) {
                if (domain.isFixed(Literals.variable(bound))) {
                    continue;
                }
                if (terms.weight(bound) < stratum) {
                    lighter = terms.weight(bound);
                    break;
                }
                assumptions.add(atMost(bound, domain.signedBound(bound)));
            }
            long conflicts = lighter > 0 ? STRATUM_CONFLICTS : restarts.next().conflicts();
            List<BoundChange> core = shrunk(coreOf(spare >= 0 ? assumptions : List.of(), conflicts));
            if (core.isEmpty()) {
                stratum = lighter > 0 ? Math.min(lighter, stratum / 2) : stratum;
            } else if (core.size() == 1) {
                exhaust(cheapBound(core.get(0)));
            } else if (!hasEnded) {
                addSum(terms, core, spare);
                exhaust(Literals.of(spare--, true));
            }
        }
    }

    /** Records the bound, and lets no term rise by more than the gap. Returns whether the search goes on. */
    private boolean harden(ObjectiveTerms terms) {
        double least = terms.least();
        search.tree().raiseBound(least);
        double gap = search.solutions().cutoff() - least;
        search.effort().charge(50L * terms.size());
        if (hasEnded || gap < 0) {
            return false;
        }
        int[] bounds = terms.bounds();
        double[] cheapest =
                Arrays.stream(bounds).mapToDouble(domain::signedBound).toArray();
        for (int index = 0; index < bounds.length; index++) {
            BoundChange limit = atMost(bounds[index], cheapest[index] + Math.floor(gap / terms.weight(bounds[index])));
            domain.tightenGlobally(limit.variable(), limit.side(), limit.value());
        }
        return !domain.isFailed();
    }

    /** Some of the assumptions that can't all hold; none if so many conflicts don't show that. */
    private List<BoundChange> coreOf(List<BoundChange> assumptions, long conflicts) {
        if (hasEnded) {
            return List.of();
        }
        Run run = new Run(assumptions, Run.NEEDS_ALL, Run.Decider.ACTIVITY, true, conflicts);
        Run.Report report = Objects.requireNonNull(learning).run(run, conflicts);
        if (report.core().size() == 1) {
            BoundChange bound = ConflictDrivenSearch.negation(report.core().get(0));
            domain.tightenGlobally(bound.variable(), bound.side(), bound.value());
        }
        hasEnded = report.outcome() == Outcome.FINISHED || report.outcome() == Outcome.STUCK || domain.isFailed();
        return report.core();
    }

    /** A smaller core makes a sum that says more. Assumed the other way round, a core often fails sooner. */
    private List<BoundChange> shrunk(List<BoundChange> found) {
        List<BoundChange> core = found;
        for (int size = Integer.MAX_VALUE; core.size() > 1 && core.size() < size; ) {
            size = core.size();
            List<BoundChange> reversed = new ArrayList<>(core);
            Collections.reverse(reversed);
            List<BoundChange> smaller = shrinking.coreOf(reversed);
            core = smaller.isEmpty() ? core : smaller;
        }
        for (BoundChange member : core.size() <= MOST_TRIED ? core : List.<BoundChange>of()) {
            List<BoundChange> rest = new ArrayList<>(core);
            if (rest.size() > 2 && rest.remove(member)) {
                List<BoundChange> smaller = shrinking.coreOf(rest);
                core = smaller.isEmpty() ? core : smaller;
            }
        }
        return core;
    }

    /** Raises a term's own bound, in doubling steps, for as long as that is easy. */
    private void exhaust(int bound) {
        double step = 0;
        while (!exhaustion
                .coreOf(List.of(atMost(bound, domain.signedBound(bound) + step)))
                .isEmpty()) {
            step = 2 * step + 1;
        }
    }

    /** Makes a spare column the amount by which a core's terms together exceed their assumed values. */
    private void addSum(ObjectiveTerms terms, List<BoundChange> core, int spare) {
        int[] bounds = core.stream().mapToInt(CoreGuidedSearch::cheapBound).toArray();
        SparseVector sum = new SparseVector(domain.size());
        double base = 0;
        for (BoundChange member : core) {
            sum.set(member.variable(), -member.side().sign());
            base -= member.side().sign() * member.value();
        }
        sum.set(spare, -1);
        Row row = Row.of(base, sum, base);
        for (Side side : Side.values()) {
            int tag = RowHandler.tag(sums.size(), side);
            for (int position = 0; position < row.size(); position++) {
                Side usingSlack = Side.minimizing(-side.sign() * row.coefficient(position));
                search.events().subscribe(row.column(position), EventKind.tightened(usingSlack), waker, tag);
            }
            search.agenda().wake(tag);
        }
        sums.add(row);
        terms.merge(bounds, spare, base);
        domain.tightenGlobally(spare, Side.LOWER, 1);
    }

    /** Whether a column can be given a meaning without losing a solution. */
    private boolean isSpare(int column, double greatest) {
        return search.locks().down(column) + search.locks().up(column) == 0
                && search.problem().cost(column) == 0
                && domain.isInteger(column)
                && domain.lower(column) == 0
                && domain.upper(column) >= greatest;
    }

    /** The bound that keeps a signed integer from rising above a value. */
    private static BoundChange atMost(int cheapBound, double signed) {
        Side cheap = Literals.side(cheapBound);
        return new BoundChange(Literals.variable(cheapBound), cheap.opposite(), cheap.sign() * signed + 0.0);
    }

    private static int cheapBound(BoundChange assumption) {
        return Literals.of(assumption.variable(), assumption.side() == Side.UPPER);
    }

    /** Looks for cores that need not exist, with fewer conflicts after each failure and more after each success. */
    private final class Attempts {
        private static final double SUCCESS_FACTOR = 4;
        private static final double FAILURE_FACTOR = 0.7;

        private final double mostConflicts;
        private double conflicts;

        Attempts(double mostConflicts) {
            this.mostConflicts = mostConflicts;
            conflicts = mostConflicts;
        }

        List<BoundChange> coreOf(List<BoundChange> assumptions) {
            List<BoundChange> core = CoreGuidedSearch.this.coreOf(assumptions, (long) conflicts);
            conflicts = Math.max(
                    1, Math.min(mostConflicts, conflicts * (core.isEmpty() ? FAILURE_FACTOR : SUCCESS_FACTOR)));
            return core;
        }
    }
}
