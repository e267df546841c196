package org.cinch.simplex;

import org.cinch.lp.LpStatus;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexSet;

/** The bounded dual simplex method with steepest-edge pricing. */
final class DualSimplex {
    /** Costs are perturbed after so many pivots in a row without progress; most warm solves are over sooner. */
    private static final int STALL = 50;

    private static final int STALL_WHEN_PERTURBED = 200;
    private static final double NO_PROGRESS = 1e-11;
    private static final int CUTOFF_CHECK_PAUSE = 10;

    /** Dual violations below this are shifted away without a phase 1. */
    private static final double SHIFTABLE = 1e-3;

    /** A row is chosen anew if its weight turns out to have been below this share of the true one. */
    private static final double TRUSTED_WEIGHT_SHARE = 0.8;

    private final SimplexState state;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Perturbation perturbation;
    private final Pivot pivot;
    private final Effort effort;
    private final InfeasibleRows infeasibleRows;
    private final DualRatioTest ratioTest;
    private final Screening screening;

    private int stalledPivots;
    private boolean perturbed;
    private double provedBound;

    DualSimplex(SimplexState state) {
        this.state = state;
        this.basis = state.basis;
        this.pricer = state.pricer;
        this.vertex = state.vertex;
        this.perturbation = state.perturbation;
        this.pivot = state.pivot;
        this.effort = state.effort;
        this.infeasibleRows = new InfeasibleRows(state.lp, basis, vertex, effort);
        this.ratioTest = new DualRatioTest(basis, pricer, vertex, effort);
        this.screening = new Screening(state);
    }

    /**
     * Runs from a refreshed vertex. INFEASIBLE and CUTOFF are proved; OPTIMAL only means that no pivot is left under
     * the working costs.
     *
     * @param cold whether the solve is expected to be long, so that costs are best perturbed at once
     */
    LpStatus run(double cutoff, boolean cold, boolean mayUsePhaseOne) {
        ratioTest.resize(state.lp.variables);
        perturbed = cold;
        if (!vertex.knownDualFeasible && flipBoxed() > SHIFTABLE && mayUsePhaseOne) {
            if (!runPhaseOne()) {
                return LpStatus.LIMIT;
            }
        } else if (cold && !perturbation.costsChanged()) {
            perturbation.perturbCosts();
        }
        return iterate(cutoff);
    }

    /** After CUTOFF, the lower bound that the duals prove. */
    double provedBound() {
        return provedBound;
    }

    /** Whatever violations phase 1 leaves are shifted away, and are the primal method's to deal with. */
    private boolean runPhaseOne() {
        effort.use(Technique.DUAL_PHASE_ONE);
        if (!perturbation.costsChanged()) {
            perturb();
        }
        perturbation.usePhaseOneBounds();
        boolean finished = vertex.refresh() && iterate(Double.POSITIVE_INFINITY) != LpStatus.LIMIT;
        perturbation.leavePhaseOneBounds();
        vertex.forget();
        return vertex.refresh() && finished;
    }

    private LpStatus iterate(double cutoff) {
        screening.begin();
        LpStatus status = pivotUntilDone(cutoff);
        screening.release();
        return status;
    }

    private LpStatus pivotUntilDone(double cutoff) {
        start();
        stalledPivots = 0;
        long nextCutoffCheck = 0;
        for (long step = 0, stepLimit = state.stepLimit(); step < stepLimit; step++) {
            if (!basis.factored) {
                if (!vertex.refresh()) {
                    return LpStatus.LIMIT;
                }
                pricer.sortMovable();
                start();
            }
            if (screening.isReviewDue()) {
                screening.review();
                start();
            }
            if (vertex.objective > cutoff && step >= nextCutoffCheck) {
                if (provesCutoff(cutoff)) {
                    return LpStatus.CUTOFF;
                }
                nextCutoffCheck = step + step / 4 + CUTOFF_CHECK_PAUSE;
            }
            int position = infeasibleRows.best();
            if (position == InfeasibleRows.NONE && screening.isActive()) {
                screening.release();
                start();
                continue;
            }
            if (position == InfeasibleRows.NONE) {
                return LpStatus.OPTIMAL;
            }
            if (effort.isExhausted()) {
                return LpStatus.LIMIT;
            }
            if (basis.wear() >= 1) {
                vertex.renewFactor();
            } else if (!pivotOn(confirm(position))) {
                return LpStatus.INFEASIBLE;
            } else if (ratioTest.isUnbounded() && perturbation.usesImpliedBounds()) {
                // The LP seems infeasible, and a proof must do without those bounds.
                return LpStatus.OPTIMAL;
            }
        }
        return LpStatus.FAILED;
    }

    private void start() {
        if (!vertex.knownDualFeasible && flipBoxed() > 0) {
            IndexSet movable = pricer.movable;
            for (int place = 0; place < movable.size; place++) {
                int variable = movable.members[place];
                if (vertex.dualViolation(variable) > vertex.dualTolerance[variable]) {
                    perturbation.shiftCostToFeasible(variable);
                }
            }
        }
        vertex.knownDualFeasible = true;
        infeasibleRows.rebuild();
    }

    /** Mends the dual violations of boxed variables, and returns the largest of the others. */
    private double flipBoxed() {
        IndexSet movable = pricer.movable;
        double largest = 0;
        for (int place = 0; place < movable.size; place++) {
            int variable = movable.members[place];
            double violation = vertex.dualViolation(variable);
            if (violation > vertex.dualTolerance[variable]) {
                if (vertex.isBoxed(variable)) {
                    vertex.move(variable, (byte) -basis.status[variable]);
                } else {
                    largest = Math.max(largest, violation);
                }
            }
        }
        effort.spend(movable.size);
        vertex.applyMoves();
        vertex.knownDualFeasible = largest == 0;
        return largest;
    }

    /** Weights are only guesses for new rows and after another basis is loaded; they are mended as they matter. */
    private int confirm(int favourite) {
        for (int position = favourite; ; position = infeasibleRows.best()) {
            int leaving = basis.basic[position];
            double assumed = basis.weight[leaving];
            pivot.chooseLeaving(position);
            if (!(assumed < TRUSTED_WEIGHT_SHARE * basis.weight[leaving])) {
                return position;
            }
            infeasibleRows.renew(position);
        }
    }

    /** Pivots on a row or gives up on it for now. Returns false if the row proves the LP infeasible. */
    private boolean pivotOn(int position) {
        int leaving = basis.basic[position];
        int sign = vertex.value[leaving] > vertex.upper[leaving] ? 1 : -1;
        double slope = vertex.primalViolation(leaving) - vertex.primalTolerance[leaving];
        int entering = chooseEntering(sign, slope);
        if (ratioTest.isUnbounded()) {
            if (state.certificates.provesInfeasible(pivot.multipliers, sign)) {
                return false;
            }
            if (entering == DualRatioTest.NONE && basis.factor.updates() > 0) {
                basis.factored = false;
                return true;
            }
            if (entering == DualRatioTest.NONE) {
                entering = ratioTest.choose(sign, slope, Pivot.SMALLEST_IN_NEED);
            }
        }
        if (entering != DualRatioTest.NONE) {
            pivot.completeWithEntering(entering);
            if (pivot.isReliable()) {
                exchange(position, entering, sign);
                return true;
            }
        }
        infeasibleRows.setAside(position);
        return true;
    }

    private int chooseEntering(int sign, double slope) {
        long before = effort.work();
        pricer.price(pivot.multipliers);
        int entering = ratioTest.choose(sign, slope, Pivot.SMALLEST);
        screening.notePricing(effort.work() - before);
        if (screening.isActive() && screening.propose(pivot.multipliers, sign * ratioTest.step())) {
            entering = ratioTest.choose(sign, slope, Pivot.SMALLEST);
            screening.decide(pivot.multipliers, sign * ratioTest.step());
        }
        return entering;
    }

    private void exchange(int position, int entering, int sign) {
        effort.use(Technique.DUAL_PIVOT);
        double violation = vertex.dualViolation(entering);
        if (violation > 0) {
            // Harris's test allows this sign, but a step backwards would lower the objective.
            perturbation.shiftCostToZero(entering);
        }
        boolean flipped = ratioTest.flipPassed();
        if (flipped) {
            vertex.applyMoves();
        }
        pivot.exchange(sign > 0 ? Basis.AT_UPPER : Basis.AT_LOWER);
        infeasibleRows.renew(position);
        infeasibleRows.update(pivot.column);
        if (flipped) {
            infeasibleRows.update(vertex.moves);
        }
        stalledPivots = violation > -NO_PROGRESS ? stalledPivots + 1 : 0;
        if (stalledPivots >= (perturbed ? STALL_WHEN_PERTURBED : STALL)) {
            perturb();
        }
    }

    private void perturb() {
        perturbation.perturbCosts();
        perturbed = true;
        stalledPivots = 0;
    }

    /** Only the duals of the true costs prove anything. If they fall short, the working costs come back. */
    private boolean provesCutoff(double cutoff) {
        if (!perturbation.costsChanged()) {
            provedBound = state.certificates.dualBound();
            return provedBound > cutoff;
        }
        double[] workingCost = vertex.cost;
        vertex.cost = state.lp.cost;
        vertex.computeDuals();
        provedBound = state.certificates.dualBound();
        vertex.cost = workingCost;
        if (provedBound > cutoff) {
            return true;
        }
        vertex.computeDuals();
        start();
        return false;
    }
}
