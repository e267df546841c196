package org.cinch.mip.learning;

import org.cinch.mip.learning.Run.Outcome;
import org.cinch.mip.learning.SearchChoice.Lead;
import org.cinch.mip.objective.ObjectivePropagator;
import org.cinch.parameter.Parameters;
import org.cinch.plugin.Conflict;
import org.cinch.plugin.ConflictHandler;
import org.cinch.result.Progress;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.cinch.search.Solutions;
import org.cinch.state.Agenda;
import org.jspecify.annotations.Nullable;

/** Runs the learning search from each node, before the node's LP, wherever {@link SearchChoice} lets it lead. */
final class LearningDive implements ConflictHandler {
    private final Search search;
    private final long conflictsPerNode;
    private @Nullable ConflictDrivenSearch learning;
    private @Nullable Portfolio portfolio;
    private @Nullable Turns turns;
    private @Nullable BoundingTurns bounding;
    private long nextNode;

    LearningDive(Search search) {
        this.search = search;
        conflictsPerNode = search.settings().get(LearningPlugins.CONFLICTS_PER_NODE);
    }

    @Override
    public void learn(Conflict conflict) {
        if (learning != null) {
            learning.learn(conflict);
        }
    }

    /** The cutoff's propagator wakes this plugin if it is not a plugin of its own. */
    @Override
    public void propagate(Agenda woken) {
        ObjectivePropagator.of(search).propagate(woken);
    }

    @Override
    public void propagateNode() {
        Lead lead = SearchChoice.of(search).lead();
        if (lead == Lead.TREE || lead == Lead.UNDECIDED || search.effort().isStopped()) {
            return;
        }
        if (lead == Lead.LEARNING_WITH_BOUNDING && bounding == null) {
            bounding = new BoundingTurns(search);
        } else if ((lead == Lead.LEARNING_WITH_TURNS || lead == Lead.TREE_WITH_TURNS) && turns == null) {
            turns = new Turns(search);
        }
        if (lead == Lead.TREE_WITH_TURNS && turns != null) {
            turns.beforeTreeNode();
        } else if (search.tree().nodeCount() >= nextNode) {
            dive(lead);
        }
    }

    @Override
    public void propagateLp(LpSolution solution) {
        SearchChoice choice = SearchChoice.of(search);
        if (choice.lead() == Lead.UNDECIDED && search.tree().current().depth() == 0) {
            choice.chooseByRootBound(solution.objective());
            propagateNode();
        }
    }

    /** A tree that has its turns needs no nodes here, unless the user counts on them to end the solve. */
    private void dive(Lead lead) {
        if (learning == null || portfolio == null) {
            learning = new ConflictDrivenSearch(search);
            portfolio = new Portfolio(search);
        }
        Objective objective = new Objective(search);
        boolean staysAtNode = (turns != null || SearchChoice.of(search).isExplained())
                && search.settings().get(Parameters.NODE_LIMIT) == Long.MAX_VALUE;
        long left = staysAtNode ? Long.MAX_VALUE : conflictsPerNode;
        learning.enterNode();
        portfolio.enterNode();
        search.tree().raiseBound(objective.least());
        while (left > 0
                && !search.domain().isFailed()
                && SearchChoice.of(search).lead() == lead
                && search.tree().current().bound() <= search.solutions().cutoff()
                && !isGoodEnough()) {
            Run.Report report = learning.run(portfolio.next(), left);
            portfolio.ended(report);
            search.tree().raiseBound(objective.least());
            left -= report.conflicts();
            Outcome outcome = report.outcome();
            if (outcome == Outcome.STUCK) {
                // A handler that only checks would end every dive this way, so dives get rarer.
                nextNode = 2 * search.tree().nodeCount() + 1;
            }
            if (outcome == Outcome.STUCK || outcome == Outcome.FINISHED) {
                return;
            }
            if (turns != null) {
                turns.afterLearning(report.work(), learning.meanNogoodLength());
            } else if (bounding != null) {
                bounding.afterLearning(report.work(), learning.meanNogoodLength());
            }
        }
    }

    /** The kernel looks at the limits on solutions and on the gap only between nodes. */
    private boolean isGoodEnough() {
        Solutions solutions = search.solutions();
        double gap = search.settings().get(Parameters.GAP_LIMIT);
        double absoluteGap = search.settings().get(Parameters.ABSOLUTE_GAP_LIMIT);
        return solutions.improvements() >= search.settings().get(Parameters.SOLUTION_LIMIT)
                || (gap > 0
                        && Progress.gap(solutions.bestObjective(), search.tree().bound()) <= gap)
                || (absoluteGap > 0 && solutions.bestObjective() - search.tree().bound() <= absoluteGap);
    }
}
