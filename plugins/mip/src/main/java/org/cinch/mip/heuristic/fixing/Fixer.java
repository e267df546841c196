package org.cinch.mip.heuristic.fixing;

import java.util.function.IntToDoubleFunction;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.ranking.Ranking;
import org.cinch.search.Effort;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A depth-first search that fixes integers to suggested values and propagates, with a limit on backtracking. */
public final class Fixer {
    /** Conflict analysis of a long trail is dear, so only the first failures of a search are learned from. */
    private static final int MOST_LESSONS = 3;

    /** Opening a level, deciding and starting propagation, besides what the handlers charge. */
    private static final long WORK_PER_FIXING = 30;

    private static final int LEVELS_BETWEEN_POLLS = 64;

    private final Domain domain;
    private final Effort effort;

    /** For each open level, the rank of its variable; complemented if the level holds the second choice. */
    private final IntArrayList path = new IntArrayList();

    public Fixer(Search search) {
        domain = search.domain();
        effort = search.effort();
    }

    /**
     * Fixes all ranked variables, in order. The levels that it opens stay open, whatever the outcome.
     *
     * @param target each variable's wanted value, which is rounded and moved into the bounds; it may be infinite
     * @return whether all are fixed and the domain has not failed
     */
    public boolean fixAll(Probe probe, Ranking order, IntToDoubleFunction target, int mostFailures) {
        path.clear();
        effort.charge(Ranking.WORK_PER_INDEX * order.size());
        int failures = 0;
        int rank = 0;
        while (rank < order.size()) {
            int variable = order.get(rank);
            if (domain.isFixed(variable)) {
                rank++;
                continue;
            }
            path.add(rank);
            boolean alive = fix(probe, variable, target.applyAsDouble(variable));
            while (!alive) {
                if (failures < Math.min(MOST_LESSONS, mostFailures)) {
                    probe.learn();
                }
                rank = ++failures > mostFailures || effort.isStopped() ? -1 : backtrack(probe);
                if (rank < 0) {
                    return false;
                }
                path.add(~rank);
                alive = avoid(probe, order.get(rank), target.applyAsDouble(order.get(rank)));
            }
            if (path.size() % LEVELS_BETWEEN_POLLS == 0 && effort.isStopped()) {
                return false;
            }
        }
        return !domain.isFailed();
    }

    /** Opens a level that fixes a variable as near to a target as it can, and returns whether that propagates. */
    public boolean fix(Probe probe, int variable, double target) {
        double value = value(variable, target);
        effort.charge(WORK_PER_FIXING);
        probe.push();
        return domain.decide(variable, Side.LOWER, value)
                && domain.decide(variable, Side.UPPER, value)
                && probe.propagate();
    }

    /** Opens a level that rules out the value which {@link #fix} takes, and returns whether that propagates. */
    private boolean avoid(Probe probe, int variable, double target) {
        double value = value(variable, target);
        boolean rises = value == domain.lower(variable) || (value < domain.upper(variable) && target > value);
        Side side = rises ? Side.LOWER : Side.UPPER;
        effort.charge(WORK_PER_FIXING);
        probe.push();
        return domain.decide(variable, side, value + side.sign()) && probe.propagate();
    }

    /** Undoes levels up to and including the latest first choice, and returns its rank, or -1 if there is none. */
    private int backtrack(Probe probe) {
        while (!path.isEmpty()) {
            probe.pop();
            int rank = path.removeAtIndex(path.size() - 1);
            if (rank >= 0) {
                return rank;
            }
        }
        return -1;
    }

    private double value(int variable, double target) {
        double value = Variables.clamp(domain, variable, Math.rint(target));
        return Double.isFinite(value) ? value : Variables.clamp(domain, variable, 0);
    }
}
