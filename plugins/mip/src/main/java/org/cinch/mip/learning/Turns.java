package org.cinch.mip.learning;

import org.cinch.mip.heuristic.local.FeasibilityJump;
import org.cinch.numerics.Row;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Effort;
import org.cinch.search.Messages;
import org.cinch.search.Search;

/**
 * Interleaves the search that does not lead with the one that does. Each turn starts afresh on a copy of the problem,
 * so turns grow geometrically.
 */
final class Turns {
    /** The work of the leading search before the first turn: a fixed amount and some passes over the model. */
    private static final long FIRST_WORK = 2_000_000;

    private static final long FIRST_PASSES = 100;

    /** The tree's work for each unit of a leading learning search's, and the factor from one turn to the next. */
    private static final double TREE_SHARE = 0.25;

    private static final int TREE_GROWTH = 3;

    /** Nogoods that are longer than this exclude little, and the tree's share grows with their length. */
    private static final double LONG_NOGOOD = 50;

    private static final double MOST_TREE_SHARE = 2;

    /** Once the tree has done this multiple of the first work since a turn last found a solution, turns get less. */
    private static final double PATIENCE = 100;

    private static final double LEAST_TRUST = 0.2;

    /** A tree that leaves less of the gap open gives no turns. */
    private static final double LEAST_OPEN_GAP = 0.1;

    /** A tree that leaves less of the gap open in a turn takes the lead. */
    private static final double CONVINCING_GAP = 0.5;

    private final Search search;
    private final Effort effort;
    private final long firstWork;
    private final Heuristic localSearch;
    private final boolean jumps;

    /** What propagation alone proves at the root. Gaps are measured against that, so that no offset matters. */
    private final double propagatedBound;

    private long workPerTreeTurn;
    private long workSinceTreeTurn;
    private long treeWorkAtSuccess;

    /** Must be made at the root. */
    Turns(Search search) {
        this.search = search;
        effort = search.effort();
        long entries = search.problem().columnCount()
                + search.problem().rows().stream().mapToLong(Row::size).sum();
        firstWork = FIRST_WORK + FIRST_PASSES * entries;
        workPerTreeTurn = firstWork;
        localSearch = new FeasibilityJump(search);
        jumps = search.settings().get(Parameters.HEURISTICS)
                && search.settings().get(SubSearch.FEASIBILITY_JUMP)
                && search.problem().constraints().isEmpty();
        propagatedBound = new Objective(search).least();
    }

    /** The tree's work for each unit of a learning search's, as far as the length of its nogoods tells. */
    static double treeShare(double nogoodLength) {
        return Math.min(MOST_TREE_SHARE, TREE_SHARE * Math.max(1, nogoodLength / LONG_NOGOOD));
    }

    /** Counts work of the leading learning search, and gives the tree a turn if one is due. */
    void afterLearning(long work, double nogoodLength) {
        workSinceTreeTurn += work;
        if (workSinceTreeTurn >= workPerTreeTurn) {
            search.messages().send(Messages.Level.INFO, () -> "branch-and-cut takes a turn");
            double share = treeShare(nogoodLength);
            // Local search goes on here, and should not start afresh there.
            double bound = SubSearch.tree(search, search.settings().with(SubSearch.FEASIBILITY_JUMP, false), (long)
                    (share * workSinceTreeTurn));
            workSinceTreeTurn = 0;
            workPerTreeTurn *= TREE_GROWTH;
            walk();
            if (openGap(bound) < CONVINCING_GAP) {
                SearchChoice.of(search).chooseTree();
            }
        }
    }

    /**
     * Gives the learning search a turn if one is due. Its work is at most the tree's times the open gap, less if turns
     * have long been in vain. Each turn is at least as long as all before it together.
     */
    void beforeTreeNode() {
        long learningWork = effort.ownWork();
        long treeWork = effort.work() - learningWork;
        if (search.tree().current().depth() > 0 && treeWork >= firstWork) {
            double gap = openGap(search.tree().bound());
            double patience = PATIENCE * firstWork + treeWorkAtSuccess;
            double trust = Math.max(LEAST_TRUST, Math.min(1, patience / treeWork));
            long credit = (long) (gap * trust * treeWork) - learningWork;
            if (gap >= LEAST_OPEN_GAP && credit >= Math.max(firstWork, learningWork)) {
                search.messages().send(Messages.Level.INFO, () -> "the learning search takes a turn");
                long improvements = search.solutions().improvements();
                SubSearch.learning(search, credit, Long.MAX_VALUE);
                treeWorkAtSuccess = search.solutions().improvements() > improvements ? treeWork : treeWorkAtSuccess;
            }
        }
    }

    /** Local search finds the solutions of random formulas far sooner. It walks on from where it last stopped. */
    private void walk() {
        if (jumps && !search.domain().isFailed() && !effort.isStopped() && localSearch.isDue(Timing.BEFORE_LP)) {
            localSearch.run(Timing.BEFORE_LP);
        }
    }

    /** The share of the way from the propagated bound to the incumbent that a bound leaves; all if there is none. */
    private double openGap(double bound) {
        double best = search.solutions().bestObjective();
        if (best == Double.POSITIVE_INFINITY) {
            return 1;
        }
        return best > propagatedBound ? Math.min(1, (best - bound) / (best - propagatedBound)) : 0;
    }
}
