package org.cinch.mip.heuristic.diving;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.plugin.DiveRule;
import org.cinch.mip.ranking.Ranking;
import org.cinch.search.LpSolution;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/** The roundings that a rule proposes for an LP solution, best first. They outlast the solution. */
public final class DiveCandidates {
    /** A relative disturbance of the scores, which breaks ties differently in each dive. */
    private static final double NOISE = 1e-4;

    private static final long WORK_PER_CANDIDATE = 20 + Ranking.WORK_PER_INDEX;

    private final Search search;
    private final DiveRule rule;
    private final Ranking ranking = new Ranking();
    private final List<BoundChange> changes = new ArrayList<>();

    public DiveCandidates(Search search, DiveRule rule) {
        this.search = search;
        this.rule = rule;
    }

    /** Ranks the fractional variables of the highest priority class that has any. */
    public void propose(LpSolution solution) {
        int highest = 0;
        for (int position = 0; position < solution.fractionalCount(); position++) {
            highest = Math.max(highest, priority(solution.fractional(position)));
        }
        ranking.clear();
        changes.clear();
        for (int position = 0; position < solution.fractionalCount(); position++) {
            int variable = solution.fractional(position);
            if (priority(variable) == highest) {
                double value = solution.values()[variable];
                Side side = rule.side(variable, value);
                double noise = 1 + NOISE * search.random().nextDouble();
                ranking.add(changes.size(), noise * rule.score(variable, value, side));
                changes.add(new BoundChange(variable, side, Variables.rounded(value, side)));
            }
        }
        search.effort()
                .charge(WORK_PER_CANDIDATE * solution.fractionalCount()
                        + search.domain().size());
    }

    public int size() {
        return changes.size();
    }

    public BoundChange get(int rank) {
        return changes.get(ranking.get(rank));
    }

    /** Opens a level for a rounding and propagates. If that fails, it learns why and closes the level again. */
    public static boolean apply(Probe probe, Domain domain, BoundChange rounding) {
        probe.push();
        if (domain.decide(rounding.variable(), rounding.side(), rounding.value()) && probe.propagate()) {
            return true;
        }
        probe.learn();
        probe.pop();
        return false;
    }

    /** The rounding of the same value in the other direction. */
    public static BoundChange opposite(BoundChange rounding) {
        Side side = rounding.side();
        return new BoundChange(rounding.variable(), side.opposite(), rounding.value() - side.sign());
    }

    /** Binaries tend to be the real decisions, and a variable that simple rounding can settle needs no dive. */
    private int priority(int variable) {
        if (!Variables.isDecision(search.problem(), variable)) {
            return 0;
        }
        boolean isLocked = search.locks().down(variable) > 0 && search.locks().up(variable) > 0;
        return 1 + (isLocked ? 2 : 0) + (search.domain().isBinary(variable) ? 1 : 0);
    }
}
