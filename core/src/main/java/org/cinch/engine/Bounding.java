package org.cinch.engine;

import org.cinch.domain.TrailedDomain;
import org.cinch.lp.LpStatus;
import org.cinch.model.Constraint;
import org.cinch.numerics.CompensatedSum;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Propagator;
import org.cinch.registry.Schedule;
import org.cinch.search.LpSolution;
import org.cinch.state.BoundChange;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.cinch.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** Propagates and solves the current node's relaxation, until neither has anything to add to the other. */
final class Bounding {
    private final SearchState state;
    private final TrailedDomain domain;
    private final Schedule lpSchedule;
    private final ScopeBounds localBounds;
    private final Relaxators relaxators;

    /** A pure LP is left as it is: propagated bounds would only make it degenerate, and falsify its duals. */
    private final boolean propagates;

    private boolean usesLp;
    private boolean lpFailed;
    private boolean awaitsFirstLp;

    Bounding(SearchState state) {
        this.state = state;
        this.domain = state.domain;
        this.lpSchedule = new Schedule(state.session.settings().get(Parameters.LP_FREQUENCY));
        this.localBounds = new ScopeBounds(state.problem, domain, state.tolerances, Reason.UNEXPLAINED);
        this.relaxators = new Relaxators(state);
        this.propagates = !state.isPlainLp();
    }

    /** Runs the first propagation of a node that has just been entered. Returns whether it survives. */
    boolean begin() {
        TreeNode node = state.path.current();
        usesLp = state.pricing != null || (state.relaxation.isAvailable() && lpSchedule.includes(node.depth()));
        if (state.pricing != null) {
            state.pricing.beginNode();
        }
        lpFailed = false;
        awaitsFirstLp = true;
        int before = domain.changeCount();
        if (propagates && state.propagation.run()) {
            callPropagators(null);
        }
        boolean feasible = propagate();
        BoundChange decision = node.decision();
        if (decision != null) {
            state.start
                    .history()
                    .recordTry(decision.variable(), decision.side(), domain.changeCount() - before, !feasible);
        }
        return feasible && relaxators.run(this::propagate);
    }

    /** Switches the LP on for this node, and returns whether that changes anything. */
    boolean demandLp() {
        boolean switched = !usesLp && !lpFailed && state.relaxation.isAvailable();
        usesLp |= switched;
        return switched;
    }

    /** Brings the node's bound and relaxed solution up to date. */
    Relaxed run() {
        while (!isAboveCutoff() && propagate()) {
            if (!usesLp) {
                double objective = state.rigorous ? Double.NEGATIVE_INFINITY : pseudoObjective();
                if (objective == Double.NEGATIVE_INFINITY && demandLp()) {
                    continue;
                }
                raiseBound(objective);
                return isAboveCutoff() ? Relaxed.PRUNED : Relaxed.PSEUDO;
            }
            Relaxed relaxed = state.pricing == null ? judge(state.lp().solveNode(cutoff())) : price(state.pricing);
            if (relaxed == Relaxed.LP_OPTIMAL) {
                callPropagators(state.lp().solution());
                if (!propagate()) {
                    return Relaxed.PRUNED;
                }
                if (state.lp().isCurrent()) {
                    return relaxed;
                }
            } else if (relaxed != Relaxed.PSEUDO) {
                return relaxed;
            }
        }
        return Relaxed.PRUNED;
    }

    /** An LP whose pricing was cut short is no bound, and with unknown columns nothing but the LP is one. */
    private Relaxed price(PriceLoop pricing) {
        LpSolution solution = pricing.solve();
        if (isAboveCutoff()) {
            return Relaxed.PRUNED;
        }
        if (state.ledger.isStopped()) {
            return Relaxed.STOPPED;
        }
        return solution.status() == LpStatus.FAILED ? Relaxed.UNDECIDED : judge(solution);
    }

    /** Draws the conclusions from the node's LP solve that has just ended. */
    private Relaxed judge(LpSolution solution) {
        LpStatus status = solution.status();
        if (status == LpStatus.FAILED) {
            usesLp = false;
            lpFailed = true;
            return Relaxed.PSEUDO;
        }
        if (status == LpStatus.UNBOUNDED || status == LpStatus.LIMIT) {
            return status == LpStatus.LIMIT ? Relaxed.STOPPED : Relaxed.LP_UNBOUNDED;
        }
        recordGain(solution.objective());
        state.path.current().setLpObjective(solution.objective());
        raiseBound(solution.objective());
        if (status == LpStatus.OPTIMAL && !isAboveCutoff()) {
            return Relaxed.LP_OPTIMAL;
        }
        if (state.lp().isReadable()) {
            state.learning.fromLp(solution);
        }
        return Relaxed.PRUNED;
    }

    private boolean propagate() {
        int before = -1;
        while (propagates && before < domain.changeCount() && state.propagation.run()) {
            before = domain.changeCount();
            for (Constraint constraint : state.path.localConstraints()) {
                localBounds.propagate(constraint, state.problem.columns(constraint), 0);
            }
        }
        if (domain.isFailed()) {
            state.learning.fromFailure();
        }
        return !domain.isFailed();
    }

    private void callPropagators(@Nullable LpSolution solution) {
        int depth = state.path.current().depth();
        for (Active<? extends Propagator> propagator : state.roster.propagators) {
            if (propagates && propagator.runsAt(depth) && !domain.isFailed()) {
                state.ledger.enter(propagator.account());
                if (solution == null) {
                    propagator.plugin().propagateNode();
                } else {
                    propagator.plugin().propagateLp(solution);
                }
                state.ledger.leaveUncounted();
            }
        }
    }

    private void recordGain(double objective) {
        TreeNode node = state.path.current();
        BoundChange decision = awaitsFirstLp ? node.decision() : null;
        if (decision != null) {
            double gain = objective - node.parentLpObjective();
            state.start.history().recordGain(decision.variable(), decision.side(), node.distance(), gain);
        }
        awaitsFirstLp = false;
    }

    private double pseudoObjective() {
        CompensatedSum objective = new CompensatedSum();
        objective.add(state.problem.offset());
        for (int column = 0; column < domain.size(); column++) {
            double cost = state.problem.cost(column);
            if (cost != 0) {
                objective.add(cost * domain.bound(column, Side.minimizing(cost)));
            }
        }
        state.ledger.meter().charge(domain.size());
        return objective.value();
    }

    private void raiseBound(double objective) {
        state.path.current().raiseBound(objective);
    }

    private boolean isAboveCutoff() {
        return state.path.current().bound() > cutoff();
    }

    /** A pure LP is solved to the end even if its optimum is known already, for the sake of its duals. */
    private double cutoff() {
        return propagates ? state.solutions.cutoff() : Double.POSITIVE_INFINITY;
    }
}
