package org.cinch.simplex;

import org.cinch.lp.LpStatus;
import org.cinch.simplex.effort.Technique;

/**
 * Alternates the two simplex methods until an answer passes its check, and recovers when none does.
 *
 * <p>An answer that fails is refined, then refactorised, then solved again with stricter pivoting, at last from the
 * trivial basis.
 */
final class SolveLoop {
    private static final int ROUNDS = 16;
    private static final int USUAL_ROUNDS = 3;
    private static final int REFINEMENTS = 2;
    private static final int RECOVERIES = 3;

    private final SimplexState state;
    private final Basis basis;
    private final Vertex vertex;
    private final DualSimplex dual;
    private final PrimalSimplex primal;

    SolveLoop(SimplexState state) {
        this.state = state;
        this.basis = state.basis;
        this.vertex = state.vertex;
        this.dual = new DualSimplex(state);
        this.primal = new PrimalSimplex(state);
    }

    /** Solves, and leaves no perturbation behind. */
    LpStatus solve(double cutoff) {
        LpStatus status = attempt(cutoff, false);
        for (int recovery = 0; status == LpStatus.FAILED && recovery < RECOVERIES; recovery++) {
            state.effort.use(Technique.RECOVERY);
            basis.pivotMoreStrictly();
            state.rowErrors.widenRows();
            if (recovery > 0) {
                basis.clear();
            }
            basis.factored = false;
            vertex.forget();
            status = attempt(cutoff, true);
        }
        return status;
    }

    /** The objective to report for the status that the last solve returned. */
    double objective(LpStatus status) {
        return status == LpStatus.CUTOFF ? dual.provedBound() : vertex.objective;
    }

    private LpStatus attempt(double cutoff, boolean hasFailed) {
        boolean resumed = state.perturbation.resume();
        boolean cold = resumed || (!vertex.dualsCurrent && basis.isTrivial());
        boolean hasRay = false;
        if (cold && !hasFailed) {
            state.perturbation.useImpliedBounds();
        }
        if (!vertex.refresh()) {
            state.perturbation.restoreCosts();
            state.perturbation.restoreBounds();
            return LpStatus.LIMIT;
        }
        boolean dualFeasible = vertex.knownDualFeasible || vertex.checkDualFeasible();
        boolean usePrimal = !dualFeasible && !cold && vertex.isPrimalFeasible();
        for (int round = 0; round < ROUNDS; round++) {
            LpStatus status = usePrimal ? primal.run() : dual.run(cutoff, cold && round == 0, round == 0);
            if (status == LpStatus.LIMIT && cold && round == 0) {
                state.perturbation.suspend();
            }
            state.perturbation.restoreCosts();
            state.perturbation.restoreBounds();
            if (status != LpStatus.OPTIMAL && status != LpStatus.UNBOUNDED) {
                return status;
            }
            hasRay |= status == LpStatus.UNBOUNDED;
            if (!vertex.refresh()) {
                return LpStatus.LIMIT;
            }
            boolean accurate = makeAccurate(round >= USUAL_ROUNDS);
            boolean primalFeasible = vertex.isPrimalFeasible();
            dualFeasible = vertex.checkDualFeasible();
            boolean solved = accurate && primalFeasible && (hasRay || dualFeasible);
            boolean noisy = solved ? !hasRay && state.rowErrors.hidesObjective() : !primalFeasible && round > 0;
            if (noisy && state.rowErrors.widenRows()) {
                if (!vertex.refresh()) {
                    return LpStatus.LIMIT;
                }
                primalFeasible = vertex.isPrimalFeasible();
            } else if (solved) {
                return hasRay ? LpStatus.UNBOUNDED : LpStatus.OPTIMAL;
            }
            if (!accurate) {
                basis.factored = false;
                if (!vertex.refresh()) {
                    return LpStatus.LIMIT;
                }
            }
            usePrimal = primalFeasible;
        }
        return LpStatus.FAILED;
    }

    /** Refines until the checks pass; at least once if the objective is in doubt or the rounds make no headway. */
    private boolean makeAccurate(boolean stuck) {
        Certificates certificates = state.certificates;
        for (int refinements = 0; ; refinements++) {
            boolean accurate = certificates.valuesAreAccurate() && certificates.dualsAreAccurate();
            if (refinements == REFINEMENTS
                    || (accurate && (refinements > 0 || !(stuck || certificates.objectiveIsInDoubt())))) {
                return accurate;
            }
            vertex.refine();
        }
    }
}
