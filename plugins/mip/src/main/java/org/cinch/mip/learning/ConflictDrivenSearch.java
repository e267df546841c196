package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cinch.lp.LpStatus;
import org.cinch.mip.conflict.Retention;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.mip.learning.Run.Decider;
import org.cinch.mip.learning.Run.Outcome;
import org.cinch.mip.objective.ObjectivePropagator;
import org.cinch.parameter.Parameters;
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
 * failure jumps back to where the new nogood propagates. It draws no conclusion of its own: the node is finished when
 * the domain fails with no decision left.
 */
final class ConflictDrivenSearch {
    /** Beyond this, doubles can hardly tell neighbouring integers apart. */
    static final double LARGEST_DECISION = 1e15;

    private static final long WORK_PER_DECISION = 40;
    private static final long WORK_PER_UNDONE_BOUND = 4;
    private static final double LENGTH_SMOOTHING = 0.01;

    private final Search search;
    private final Domain domain;
    private final Solutions solutions;
    private final DecisionGuide guide;
    private final Objective objective;
    private final ActivityOrder activity;
    private final ModelOrder modelOrder;
    private final Phases phases;
    private final DecisionLevels levels;
    private final Propagator cutoff;
    private Assumptions assumptions;
    private List<BoundChange> core = List.of();

    // The latest nogood, and the levels of its two latest bounds.
    private List<BoundChange> nogood = List.of();
    private int latestLevel;
    private int secondLevel;

    private long conflicts;
    private double meanLength;

    ConflictDrivenSearch(Search search) {
        this.search = search;
        cutoff = ObjectivePropagator.of(search);
        domain = search.domain();
        solutions = search.solutions();
        guide = DecisionGuide.of(search);
        objective = new Objective(search);
        activity = new ActivityOrder(search, guide, objective.loneVariable());
        modelOrder = new ModelOrder(search, guide);
        phases = new Phases(search);
        levels = new DecisionLevels(domain);
        assumptions = new Assumptions(domain, List.of(), false);
        Retention.of(search).rankByGlue(levels::glue);
    }

    static BoundChange negation(BoundChange bound) {
        return new BoundChange(
                bound.variable(),
                bound.side().opposite(),
                bound.value() - bound.side().sign());
    }

    /** Hears of a conflict, of its own or of the tree's. */
    void learn(Conflict conflict) {
        nogood = conflict.bounds();
        latestLevel = levels.levelOf(conflict.change(0));
        secondLevel = levels.levelOf(conflict.change(1));
        List<BoundChange> resolved = conflict.resolvedBounds();
        activity.bump(nogood, resolved);
        modelOrder.count(nogood);
        modelOrder.count(resolved);
        meanLength += LENGTH_SMOOTHING * (nogood.size() - meanLength);
    }

    /** A moving average of the bounds in a nogood. */
    double meanNogoodLength() {
        return meanLength;
    }

    /** Hears that the tree has moved to another node. */
    void enterNode() {
        activity.enterNode();
    }

    /** Searches from the node until the next restart, for at most so many conflicts. */
    Run.Report run(Run run, long mostConflicts) {
        long workBefore = search.effort().work();
        conflicts = 0;
        assumptions = new Assumptions(domain, run.assumptions(), run.mostRefuted() == Run.NEEDS_ALL);
        core = List.of();
        phases.follow(run.followsIncumbent());
        activity.restart();
        Outcome outcome;
        try (Probe probe = search.probe()) {
            cutoff.propagateNode();
            outcome = search(probe, run, Math.min(mostConflicts, run.conflicts()));
            backtrack(probe, 0);
            // The next run is planned by the node's bounds, which a new cutoff or nogood may tighten.
            cutoff.propagateNode();
            probe.propagate();
        }
        return new Run.Report(
                outcome, assumptions.refuted(), core, conflicts, search.effort().work() - workBefore);
    }

    private Outcome search(Probe probe, Run run, long mostConflicts) {
        Outcome outcome = null;
        while (outcome == null) {
            if (search.effort().isStopped()) {
                return Outcome.FINISHED;
            }
            if (probe.propagate()) {
                outcome = conflicts < mostConflicts ? advance(probe, run) : Outcome.RESTART;
            } else if (probe.depth() > 0) {
                backjump(probe);
            } else {
                return Outcome.FINISHED;
            }
        }
        return outcome;
    }

    /** Makes one more decision or deduction and returns null, or else ends the run. */
    private @Nullable Outcome advance(Probe probe, Run run) {
        BoundChange assumption = assumptions.next();
        if (assumption != null && negation(assumption).holdsIn(domain)) {
            core = new ArrayList<>();
            for (int level : probe.levelsBehind(negation(assumption))) {
                core.add(levels.decision(level));
            }
            core.add(assumption);
            return Outcome.RESTART;
        }
        if (assumptions.refuted() > Math.max(0, run.mostRefuted())) {
            return Outcome.RESTART;
        }
        if (assumption != null) {
            return decide(probe, assumption);
        }
        guide.update();
        BoundChange decision = choose(run.decider(), probe.depth());
        if ((decision == null || !domain.isBinary(decision.variable())) && guide.propagateDeferred()) {
            return null;
        }
        return decision == null ? complete(probe) : decide(probe, decision);
    }

    /** Where activity has nothing to say, the model's order has; its values count until there is an incumbent. */
    private @Nullable BoundChange choose(Decider decider, int depth) {
        BoundChange decision = decider == Decider.MODEL_ORDER ? modelOrder.decision() : null;
        if (decision != null) {
            return decision;
        }
        BoundChange split = activity.mostActive(decider == Decider.BINARIES_FIRST, depth);
        if (split != null) {
            return phases.orient(split);
        }
        decision = solutions.count() == 0 ? modelOrder.decision() : null;
        if (decision != null) {
            return decision;
        }
        int variable = modelOrder.variable();
        variable = variable == ModelOrder.NONE ? activity.anyOpen(depth) : variable;
        return variable == ActivityOrder.NONE ? null : phases.decision(variable);
    }

    private @Nullable Outcome decide(Probe probe, BoundChange bound) {
        if (Math.abs(bound.value()) > LARGEST_DECISION) {
            return Outcome.STUCK;
        }
        search.effort().charge(WORK_PER_DECISION);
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
        if (!solutions.submit(values)) {
            return Outcome.STUCK;
        }
        if (solutions.bestObjective() == Double.POSITIVE_INFINITY) {
            // Solutions are being enumerated. A constraint now excludes this one, and the next is likely to be near.
            conflicts = 0;
            return solutions.improvements() < search.settings().get(Parameters.SOLUTION_LIMIT)
                    ? null
                    : Outcome.IMPROVED;
        }
        conflicts++;
        return Outcome.IMPROVED;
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
            backtrack(probe, 0);
        } else if (hasFailed || domain.isFailed()) {
            refute(probe, probe.depth());
        } else {
            return false;
        }
        return true;
    }

    /** Goes back to the first level at which all but the latest of a nogood's bounds hold, and negates that one. */
    private void jumpToNogood(Probe probe, List<BoundChange> bounds) {
        BoundChange latest = bounds.get(0);
        if (latestLevel == 0) {
            backtrack(probe, 0);
            if (probe.propagate()) {
                domain.fail(Reason.UNEXPLAINED, 0);
            }
        } else if (secondLevel == latestLevel || !domain.isInteger(latest.variable())) {
            // Deductions without an explanation have left several bounds of one level in it.
            refute(probe, latestLevel);
        } else {
            backtrack(probe, secondLevel);
            // This is the nogood pool's deduction, unless that is switched off.
            if (probe.propagate()) {
                deduce(negation(latest));
            }
        }
    }

    /** Undoes a level that holds no solution, and negates its decision. */
    private void refute(Probe probe, int level) {
        BoundChange decision = levels.decision(level);
        backtrack(probe, level - 1);
        deduce(negation(decision));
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

    private void backtrack(Probe probe, int depth) {
        if (depth < probe.depth()) {
            int start = levels.start(depth + 1);
            for (int position = start, end = domain.changeCount(); position < end; position++) {
                phases.save(domain.changedVariable(position));
            }
            search.effort().charge(WORK_PER_UNDONE_BOUND * (domain.changeCount() - start));
            probe.popTo(depth);
            levels.popTo(depth);
            assumptions.popTo(depth);
            activity.popTo(depth);
            modelOrder.backtracked();
        }
    }
}
