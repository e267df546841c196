package org.cinch.engine;

import java.util.Map;
import java.util.function.IntPredicate;
import org.cinch.domain.TrailedDomain;
import org.cinch.model.Column;
import org.cinch.plugin.Enforcement;
import org.cinch.problem.Locks;
import org.cinch.solution.PseudoSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a relaxed solution means for its node: it is a solution, or a plugin cuts it off, or else the kernel
 * does. A node is closed only on proof, so one that can be neither solved nor split is {@link Ending#UNDECIDED}.
 *
 * <p>The steps are these, in order.
 *
 * <ol>
 *   <li>The handlers enforce the LP solution or, without an LP, the pseudo solution.
 *   <li>A solution that all accept is rounded, postsolved and checked against the model. If that fails, or it costs
 *       more than the LP promised, the least exact integer is split, or the LP is solved afresh and more tightly.
 *   <li>If nobody resolves a violation, a variable of its constraint is split: bounded integers first, then, after
 *       bringing in the LP, unbounded integers, and last continuous variables.
 *   <li>An undecided node goes to {@link NodePresolve}. If that fails and no better incumbent makes it irrelevant, the
 *       solve runs again without presolve, and then throws rather than guess.
 * </ol>
 *
 * <p>An unbounded LP proves the model unbounded only once there is a solution, which a solve without objective looks
 * for. The constraints that are not linear must hold at the distances 1, 100 and so on along the ray.
 */
record NodeDecider(
        Locks constraintLocks,
        TrustPolicy policy,
        TrailedDomain domain,
        LazyRelaxation relaxation,
        SolutionStore solutions,
        NodeLp nodeLp,
        Bounding bounding,
        Enforcer enforcer,
        Brancher brancher,
        FallbackBranching fallback,
        PseudoSolution pseudo) {
    /** A distance of ten to this power is infinite. */
    private static final int INFINITY_EXPONENT = 20;

    /** Returns how the node ends, or null if it has changed and must be bounded again. */
    @Nullable
    Ending decide(BoundingStatus status) {
        if (status == BoundingStatus.UNDECIDED) {
            return Ending.UNDECIDED;
        }
        RelaxedPoint point = status == BoundingStatus.PSEUDO
                ? RelaxedPoint.of(domain, pseudo)
                : RelaxedPoint.of(domain, status, relaxation.lp());
        if (status == BoundingStatus.LP_UNBOUNDED && !point.isRayLocked(constraintLocks)) {
            return Ending.UNBOUNDED_IF_FEASIBLE;
        }
        Enforcement outcome = enforcer.enforce(point.values(), status == BoundingStatus.LP_OPTIMAL);
        return outcome == Enforcement.FEASIBLE ? accept(point) : follow(outcome, point);
    }

    private @Nullable Ending accept(RelaxedPoint point) {
        if (point.status() == BoundingStatus.PSEUDO && domain.hasContinuous() && relaxation.demand()) {
            // Propagated continuous bounds are rounded outwards, so a point at them only leans on the tolerance.
            return null;
        }
        Map<Column, Double> columns = nodeLp.generatedValues();
        if (nodeLp.branchIfFractional(columns, brancher)) {
            return Ending.BRANCHED;
        }
        double promised = domain.problem().objective(point.values(), columns);
        double achieved = solutions.checkAndAdd(point.values(), columns);
        if (achieved == Double.POSITIVE_INFINITY) {
            return point.status() == BoundingStatus.LP_OPTIMAL && repair(point) ? endingOfRepair() : Ending.UNDECIDED;
        }
        if (solutions.bestObjective() == Double.POSITIVE_INFINITY) {
            // Where solutions are enumerated, one bounds nothing, and a constraint now excludes it.
            return null;
        }
        if (point.isUnbounded()) {
            return followRay(point);
        }
        if (bounding.isAboveCutoff()) {
            return Ending.EXHAUSTED;
        }
        // Rounding the integers may have made it worse than the node's best, or the LP may have missed a step.
        if (achieved > promised + solutions.grid().noise(promised) && splitInexactInteger(point)) {
            return Ending.BRANCHED;
        }
        IntPredicate costly = variable -> domain.problem().cost(variable) != 0;
        return solutions.grid().hasSteps()
                        && fallback.collect(variables(costly), FallbackBranching.Kind.BOUNDED_INTEGER)
                ? follow(brancher.choose(), point)
                : Ending.EXHAUSTED;
    }

    private IntArrayList variables(IntPredicate wanted) {
        IntArrayList variables = new IntArrayList();
        for (int variable = 0; variable < domain.size(); variable++) {
            if (wanted.test(variable)) {
                variables.add(variable);
            }
        }
        return variables;
    }

    /** Enforces the nearest point along the ray that is infeasible, if even the one at infinity is not. */
    private @Nullable Ending followRay(RelaxedPoint point) {
        for (int exponent = 0; exponent <= INFINITY_EXPONENT; exponent += 2) {
            double[] far = point.along(Math.pow(10, exponent));
            if (far != null && !point.holdsAt(far)) {
                return follow(enforcer.enforce(far, false), point);
            }
        }
        return Ending.UNBOUNDED_IF_FEASIBLE;
    }

    private @Nullable Ending follow(Enforcement outcome, RelaxedPoint point) {
        return switch (outcome) {
            case CUTOFF -> Ending.EXHAUSTED;
            case BRANCHED -> Ending.BRANCHED;
            case REDUCED_DOMAIN, ADDED_CONSTRAINT, SEPARATED -> null;
            case SOLVE_LP -> relaxation.demand() ? null : lastResort(point);
            case INFEASIBLE, FEASIBLE -> lastResort(point);
        };
    }

    private @Nullable Ending lastResort(RelaxedPoint point) {
        IntArrayList suggested = enforcer.suggested();
        if (!policy.allows(Technique.NARROW_DOMAINS) && fallback.areAllNarrow(suggested)) {
            return Ending.UNDECIDED;
        }
        boolean inexact = point.status() == BoundingStatus.LP_OPTIMAL && suggested.isEmpty() && !point.satisfiesRows();
        if (inexact && repair(point)) {
            return endingOfRepair();
        }
        if (!suggested.isEmpty() && !point.isUnbounded() && fallback.areAllNarrow(suggested)) {
            return Ending.EXHAUSTED;
        }
        boolean anyWillDo = point.status() == BoundingStatus.PSEUDO || inexact;
        IntArrayList choice = !suggested.isEmpty()
                ? suggested
                : variables(variable -> anyWillDo || constraintLocks.down(variable) + constraintLocks.up(variable) > 0);
        if (fallback.collect(choice, FallbackBranching.Kind.BOUNDED_INTEGER)) {
            return follow(brancher.choose(), point);
        }
        if (relaxation.demand()) {
            return null;
        }
        // Bisection is no way to solve an LP that the LP solver has failed on.
        boolean lpInTrouble = inexact || (point.status() == BoundingStatus.PSEUDO && policy.allows(Technique.LP));
        if (fallback.collect(choice, FallbackBranching.Kind.UNBOUNDED_INTEGER)
                || (!lpInTrouble && fallback.collect(choice, FallbackBranching.Kind.CONTINUOUS))) {
            return follow(brancher.choose(), point);
        }
        boolean isSinglePoint = fallback.areAllNarrow(choice) && !choice.isEmpty() && !point.isUnbounded();
        return isSinglePoint ? Ending.EXHAUSTED : Ending.UNDECIDED;
    }

    /** Acts on an LP solution that fails only through tolerances. Returns false if all has been tried. */
    private boolean repair(RelaxedPoint point) {
        return splitInexactInteger(point) || relaxation.resolveAccurately(solutions.cutoff());
    }

    private @Nullable Ending endingOfRepair() {
        return brancher.hasChildren() ? Ending.BRANCHED : null;
    }

    /** A value of 1e-9 is not 0 beside a big-M coefficient; in a child, the variable is exactly at its bound. */
    private boolean splitInexactInteger(RelaxedPoint point) {
        int variable = point.leastExactInteger();
        if (variable >= 0) {
            brancher.split(variable, point.values()[variable]);
        }
        return variable >= 0;
    }
}
