package org.cinch.engine;

import org.cinch.history.BranchingHistory;
import org.cinch.lp.LpStatus;
import org.cinch.search.LpSolution;
import org.cinch.search.Solutions;
import org.cinch.solution.PseudoSolution;
import org.cinch.state.BoundChange;
import org.cinch.tree.ActivePath;
import org.cinch.tree.TreeNode;
import org.cinch.trust.Technique;
import org.cinch.trust.TrustPolicy;

/** Propagates and solves the current node's relaxation, until neither has anything to add to the other. */
record Bounding(
        TrustPolicy policy,
        ActivePath path,
        LazyRelaxation relaxation,
        NodeLp nodeLp,
        PseudoSolution pseudo,
        Solutions solutions,
        NodePropagation propagation,
        Learning learning,
        BranchingHistory history) {

    /** Prepares for a node that has just been entered. */
    void begin() {
        relaxation.enterNode();
        nodeLp.beginNode();
    }

    /** The node's last LP solution. */
    LpSolution solution() {
        return relaxation.solution();
    }

    /** Whether bounding has ended with an LP optimum in which some integer is fractional. */
    boolean isFractional(BoundingStatus status) {
        return status == BoundingStatus.LP_OPTIMAL && solution().fractionalCount() > 0;
    }

    /** Brings the node's bound and relaxed solution up to date. */
    BoundingStatus run() {
        while (!isAboveCutoff() && propagation.run()) {
            if (!relaxation.isInUse()) {
                double objective =
                        policy.allows(Technique.PSEUDO_OBJECTIVE) ? pseudo.objective() : Double.NEGATIVE_INFINITY;
                if (objective == Double.NEGATIVE_INFINITY && relaxation.demand()) {
                    continue;
                }
                path.current().raiseBound(objective);
                return isAboveCutoff() ? BoundingStatus.PRUNED : BoundingStatus.PSEUDO;
            }
            BoundingStatus verdict = nodeLp.solve(cutoff());
            BoundingStatus status = verdict == null ? evaluate(solution()) : verdict;
            if (status == BoundingStatus.LP_OPTIMAL) {
                if (!propagation.afterLp(solution())) {
                    return BoundingStatus.PRUNED;
                }
                if (relaxation.lp().isCurrent()) {
                    return status;
                }
            } else if (status != BoundingStatus.PSEUDO) {
                return status;
            }
        }
        return BoundingStatus.PRUNED;
    }

    /** Draws the conclusions from the node's LP solve that has just ended. */
    private BoundingStatus evaluate(LpSolution solution) {
        LpStatus lpStatus = solution.status();
        if (lpStatus == LpStatus.FAILED) {
            relaxation.giveUp();
            return BoundingStatus.PSEUDO;
        }
        if (lpStatus == LpStatus.UNBOUNDED || lpStatus == LpStatus.LIMIT) {
            return lpStatus == LpStatus.LIMIT ? BoundingStatus.STOPPED : BoundingStatus.LP_UNBOUNDED;
        }
        recordGain(solution.objective());
        path.current().setLpObjective(solution.objective());
        path.current().raiseBound(solution.bound());
        if (lpStatus == LpStatus.OPTIMAL && !isAboveCutoff()) {
            return BoundingStatus.LP_OPTIMAL;
        }
        if (relaxation.lp().isReadable()) {
            learning.fromLp(solution);
        }
        return BoundingStatus.PRUNED;
    }

    /** Only the node's first LP shows what its decision alone has gained. */
    private void recordGain(double objective) {
        TreeNode node = path.current();
        BoundChange decision = Double.isNaN(node.lpObjective()) ? node.decision() : null;
        TreeNode parent = node.parent();
        if (decision != null && parent != null) {
            double gain = objective - parent.lpObjective();
            history.recordGain(decision.variable(), decision.side(), node.distance(), gain);
        }
    }

    boolean isAboveCutoff() {
        return path.current().bound() > cutoff();
    }

    private double cutoff() {
        return policy.allows(Technique.OBJECTIVE_CUTOFF) ? solutions.cutoff() : Double.POSITIVE_INFINITY;
    }
}
