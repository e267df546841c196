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
    boolean isFractional(Relaxed relaxed) {
        return relaxed == Relaxed.LP_OPTIMAL && solution().fractionalCount() > 0;
    }

    /** Brings the node's bound and relaxed solution up to date. */
    Relaxed run() {
        while (!isAboveCutoff() && propagation.run()) {
            if (!relaxation.isInUse()) {
                double objective =
                        policy.allows(Technique.PSEUDO_OBJECTIVE) ? pseudo.objective() : Double.NEGATIVE_INFINITY;
                if (objective == Double.NEGATIVE_INFINITY && relaxation.demand()) {
                    continue;
                }
                path.current().raiseBound(objective);
                return isAboveCutoff() ? Relaxed.PRUNED : Relaxed.PSEUDO;
            }
            Relaxed verdict = nodeLp.solve(cutoff());
            Relaxed relaxed = verdict == null ? judge(solution()) : verdict;
            if (relaxed == Relaxed.LP_OPTIMAL) {
                if (!propagation.afterLp(solution())) {
                    return Relaxed.PRUNED;
                }
                if (relaxation.lp().isCurrent()) {
                    return relaxed;
                }
            } else if (relaxed != Relaxed.PSEUDO) {
                return relaxed;
            }
        }
        return Relaxed.PRUNED;
    }

    /** Draws the conclusions from the node's LP solve that has just ended. */
    private Relaxed judge(LpSolution solution) {
        LpStatus status = solution.status();
        if (status == LpStatus.FAILED) {
            relaxation.giveUp();
            return Relaxed.PSEUDO;
        }
        if (status == LpStatus.UNBOUNDED || status == LpStatus.LIMIT) {
            return status == LpStatus.LIMIT ? Relaxed.STOPPED : Relaxed.LP_UNBOUNDED;
        }
        recordGain(solution.objective());
        path.current().setLpObjective(solution.objective());
        path.current().raiseBound(solution.objective());
        if (status == LpStatus.OPTIMAL && !isAboveCutoff()) {
            return Relaxed.LP_OPTIMAL;
        }
        if (relaxation.lp().isReadable()) {
            learning.fromLp(solution);
        }
        return Relaxed.PRUNED;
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
