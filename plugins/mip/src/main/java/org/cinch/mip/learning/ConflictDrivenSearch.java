package org.cinch.mip.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.lp.LpStatus;
import org.cinch.mip.conflict.Retention;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.mip.objective.ObjectivePropagator;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.Propagator;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Searches below the current node as a SAT solver does, with bounds for literals. It decides, propagates, and on a
 * failure jumps back to where the new nogood propagates. Now and then it restarts, which a tree can't. It draws no
 * conclusion of its own: the node is finished when the domain fails with no decision left.
 */
final class ConflictDrivenSearch {
    /** Beyond this, doubles can hardly tell neighbouring integers apart. */
    static final double LARGEST_DECISION = 1e15;

    /** Keeping the order of the variables, for each bound that is learned or undone. */
    private static final long WORK_PER_BOUND = 8;

    private static final double LENGTH_SMOOTHING = 0.01;

    private final Search search;
    private final Domain domain;
    private final Solutions solutions;
    private final DecisionGuide guide;
    private final VariableOrder order;
    private final Phases phases;
    private final DecisionLevels levels;
    private final Objective objective;
    private final Propagator cutoff;
    private final LubyRestarts restarts = new LubyRestarts();

    /** The first decisions of a run that follows an improvement. Without them, wide integers improve in steps of 1. */
    private List<BoundChange> objectiveProbe = List.of();

    private List<BoundChange> nogood = List.of();
    private long conflicts;
    private double meanLength;

    /** How a run between two restarts has ended. */
    enum Outcome {
        /** It has used up its conflicts. */
        RESTART,
        /** It has found a better solution. */
        IMPROVED,
        /** The node holds no better solution, or a limit has been reached. */
        FINISHED,
        /** It has come to a point that propagation accepts and the check does not, which only enforcement resolves. */
        STUCK
    }

    ConflictDrivenSearch(Search search) {
        this.search = search;
        cutoff = ObjectivePropagator.of(search);
        domain = search.domain();
        solutions = search.solutions();
        guide = DecisionGuide.of(search);
        order = new VariableOrder(search, guide);
        phases = new Phases(search);
        objective = new Objective(search);
        levels = new DecisionLevels(domain);
        Retention.of(search).rankByGlue(levels::glue);
    }

    /** The conflicts so far. A solution counts as one, since the new cutoff excludes it. */
    long conflicts() {
        return conflicts;
    }

    /** Hears of a conflict, of its own or of the tree's. */
    void learn(Conflict conflict) {
        nogood = conflict.bounds();
        order.bump(conflict);
        meanLength += LENGTH_SMOOTHING * (nogood.size() - meanLength);
        search.effort().charge(WORK_PER_BOUND * nogood.size());
    }

    /** A moving average of the bounds in a nogood. */
    double meanNogoodLength() {
        return meanLength;
    }

    /** Makes all variables candidates, since the tree has moved bounds behind this search's back. */
    void enterNode() {
        for (int variable = 0; variable < domain.size(); variable++) {
            order.add(variable);
        }
        objectiveProbe = List.of();
    }

    /** Searches from the node until the next restart, for at most so many conflicts. */
    Outcome run(long mostConflicts) {
        double before = solutions.bestObjective();
        phases.followIncumbent();
        cutoff.propagateNode();
        Outcome outcome;
        try (Probe probe = search.probe()) {
            outcome = search(probe, conflicts + Math.min(mostConflicts, restarts.next()));
            while (probe.depth() > 0) {
                pop(probe);
            }
        }
        double best = solutions.bestObjective();
        objectiveProbe = best < before ? objective.boundsFor(best - 2 * (before - best)) : List.of();
        return outcome;
    }

    private Outcome search(Probe probe, long conflictLimit) {
        Outcome outcome = null;
        while (outcome == null) {
            if (search.effort().isStopped()) {
                return Outcome.FINISHED;
            }
            if (probe.propagate()) {
                outcome = conflicts < conflictLimit ? advance(probe) : Outcome.RESTART;
            } else if (probe.depth() > 0) {
                backjump(probe);
            } else {
                return Outcome.FINISHED;
            }
        }
        return outcome;
    }

    /** Makes one more decision or deduction and returns null, or else ends the run. */
    private @Nullable Outcome advance(Probe probe) {
        if (levels.depth() < objectiveProbe.size()) {
            BoundChange bound = objectiveProbe.get(levels.depth());
            if (!negation(bound).holdsIn(domain)) {
                return decide(probe, bound);
            }
            objectiveProbe = List.of();
        }
        int variable = order.first();
        if ((variable == VariableOrder.NONE || !domain.isBinary(variable)) && guide.propagateDeferred()) {
            return null;
        }
        return variable == VariableOrder.NONE ? complete(probe) : decide(probe, phases.decision(variable));
    }

    private @Nullable Outcome decide(Probe probe, BoundChange bound) {
        if (Math.abs(bound.value()) > LARGEST_DECISION) {
            return Outcome.STUCK;
        }
        levels.push(bound);
        probe.push();
        domain.decide(bound.variable(), bound.side(), bound.value());
        return null;
    }

    /** With all integers fixed, leaves the continuous variables to the LP, and submits the point. */
    private @Nullable Outcome complete(Probe probe) {
        if (objective.least() > solutions.cutoff()) {
            // The cutoff is propagated with a tolerance, which may be more than a solution has to gain.
            domain.fail(objective, 0);
            return null;
        }
        double[] values = new double[domain.size()];
        Arrays.setAll(values, domain::lower);
        if (!IntStream.range(0, values.length).allMatch(domain::isFixed)) {
            if (probe.depth() == 0 || !search.relaxation().isAvailable()) {
                return Outcome.STUCK;
            }
            LpSolution solution = probe.solveLp(Long.MAX_VALUE);
            if (solution.status() != LpStatus.OPTIMAL || solution.objective() > solutions.cutoff()) {
                return backjump(probe) ? null : Outcome.STUCK;
            }
            values = solution.values().clone();
        }
        conflicts++;
        return solutions.submit(values) ? Outcome.IMPROVED : Outcome.STUCK;
    }

    /** Learns from a failed domain or LP, and backs out of it. Returns false if the LP's failure has no proof. */
    private boolean backjump(Probe probe) {
        conflicts++;
        nogood = List.of();
        boolean hasFailed = domain.isFailed();
        probe.learn(true);
        if (!nogood.isEmpty()) {
            jumpToNogood(probe, nogood);
        } else if (domain.isFailed() && contradictsGlobalBounds()) {
            // The kernel turns a nogood of one bound into a global bound.
            while (probe.depth() > 0) {
                pop(probe);
            }
        } else if (hasFailed || domain.isFailed()) {
            deduce(negation(pop(probe)));
        } else {
            return false;
        }
        return true;
    }

    /** Goes back to the first level at which all but the latest of a nogood's bounds hold, and negates that one. */
    private void jumpToNogood(Probe probe, List<BoundChange> bounds) {
        BoundChange latest = bounds.get(0);
        BoundChange refuted = pop(probe);
        while (probe.depth() > 0 && latest.holdsIn(domain)) {
            refuted = pop(probe);
        }
        if (!domain.isInteger(latest.variable()) || !holdAllButFirst(bounds)) {
            // Deductions without an explanation have left several bounds of one level in it.
            deduce(negation(refuted));
            return;
        }
        while (probe.depth() > 0 && !levels.hasLastLevelMoved(bounds.get(1))) {
            pop(probe);
        }
        // This is the nogood pool's deduction, unless that is switched off.
        if (probe.propagate() && holdAllButFirst(bounds)) {
            deduce(negation(latest));
        }
    }

    private boolean holdAllButFirst(List<BoundChange> bounds) {
        for (int position = 1; position < bounds.size(); position++) {
            if (!bounds.get(position).holdsIn(domain)) {
                return false;
            }
        }
        return true;
    }

    private boolean contradictsGlobalBounds() {
        for (int position = domain.changeCount() - 1; position >= 0; position--) {
            int variable = domain.changedVariable(position);
            if (domain.lower(variable) > domain.globalUpper(variable)
                    || domain.upper(variable) < domain.globalLower(variable)) {
                return true;
            }
        }
        return false;
    }

    private void deduce(BoundChange bound) {
        domain.tighten(bound.variable(), bound.side(), bound.value(), Reason.UNEXPLAINED, 0);
    }

    /** Undoes the last level, and returns its decision. */
    private BoundChange pop(Probe probe) {
        for (int position = levels.lastStart(); position < domain.changeCount(); position++) {
            phases.save(domain.changedVariable(position));
            order.add(domain.changedVariable(position));
        }
        search.effort().charge(WORK_PER_BOUND * (1 + domain.changeCount() - levels.lastStart()));
        order.reconsiderPostponed();
        probe.pop();
        return levels.pop();
    }

    private static BoundChange negation(BoundChange bound) {
        return new BoundChange(
                bound.variable(),
                bound.side().opposite(),
                bound.value() - bound.side().sign());
    }
}
