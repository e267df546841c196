package org.cinch.barrier.square;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.search.Effort;
import org.cinch.search.Probe;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Side;

/**
 * Fixes the integers and solves the QP that is left. The integers are those of a point that another heuristic has
 * offered in vain, or else come from the LP: first the switches that are furthest on, then all others, rounded.
 */
public final class FixAndSolve implements Heuristic {
    /** The share of the solve's work that may be spent here, and as much again for each solution found. */
    private static final double SHARE = 0.03;

    private static final long FREE_CALLS = 3;

    private final Search search;
    private final Domain domain;
    private final boolean applies;

    public FixAndSolve(Search search) {
        this.search = search;
        domain = search.domain();
        applies = !Epigraph.allOf(search).isEmpty();
    }

    @Override
    public boolean isDue(Timing timing) {
        Effort effort = search.effort();
        return applies
                && (effort.ownCalls() < FREE_CALLS
                        || effort.ownWork() <= SHARE * Math.min(5, 1 + effort.ownSolutions()) * effort.work());
    }

    @Override
    public void run(Timing timing) {
        FixedIntegers fixed = FixedIntegers.of(search);
        double[] offered = fixed.takeRemembered();
        if (offered != null) {
            fixed.submitLifted(offered);
            fixed.solveOnce(offered);
        }
        if (!fixed.canSolve() || search.relaxation().solution().status() != LpStatus.OPTIMAL) {
            return;
        }
        double[] point = search.relaxation().solution().values().clone();
        try (Probe probe = search.probe()) {
            if (fixAll(probe, point, fixed.squares())) {
                fixed.solveOnce(point);
            }
        }
    }

    /** Fixes the integers in the domain and in the point. */
    private boolean fixAll(Probe probe, double[] point, List<Epigraph> squares) {
        List<Epigraph> switched = new ArrayList<>(squares);
        switched.removeIf(square -> square.toggle < 0 || Math.abs(point[square.base]) <= Tolerances.EPSILON);
        switched.sort(Comparator.comparingDouble(square -> -square.on(point)));
        for (Epigraph square : switched) {
            if (!fix(probe, square.toggle, square.square.onValue(), 1 - square.square.onValue())) {
                return false;
            }
        }
        search.effort().charge(domain.size());
        for (int column = 0; column < domain.size(); column++) {
            if (domain.isInteger(column)) {
                double nearest = Math.rint(point[column]);
                if (!fix(probe, column, nearest, nearest + (point[column] < nearest ? -1 : 1))) {
                    return false;
                }
                point[column] = domain.lower(column);
            }
        }
        return true;
    }

    private boolean fix(Probe probe, int column, double preferred, double other) {
        return domain.isFixed(column) || tryValue(probe, column, preferred) || tryValue(probe, column, other);
    }

    private boolean tryValue(Probe probe, int column, double wanted) {
        double value = Math.min(Math.max(wanted, domain.lower(column)), domain.upper(column));
        probe.push();
        if (domain.decide(column, Side.LOWER, value) && domain.decide(column, Side.UPPER, value) && probe.propagate()) {
            return true;
        }
        probe.pop();
        return false;
    }
}
