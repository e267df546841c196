package org.cinch.mip.heuristic.local;

import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.problem.Locks;
import org.cinch.problem.Problem;
import org.cinch.search.Search;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/**
 * Moves the integers of each new incumbent, one at a time, as far in their cheap direction as the rows allow. An LP
 * then finds the best continuous values (Achterberg 2007, 9.4.1).
 */
public final class OneOpt implements Heuristic {
    private final Search search;
    private final Problem problem;
    private final Budget budget;
    private final Ranking gains = new Ranking();
    private @Nullable MovingPoint point;
    private long improvementsSeen;

    public OneOpt(Search search) {
        this.search = search;
        this.problem = search.problem();
        budget = new Budget(search, BudgetShare.FIXING);
        improvementsSeen = search.solutions().improvements();
    }

    @Override
    public boolean isDue(Timing timing) {
        return search.solutions().improvements() > improvementsSeen
                && search.solutions().count() > 0
                && budget.isWithinShare();
    }

    @Override
    public void run(Timing timing) {
        if (point == null) {
            point = new MovingPoint(problem, search.tolerances());
        }
        search.effort().charge(point.load(search.solutions().values(0)));
        if (shiftAll(point) && search.solutions().submit(point.values())) {
            new Completion(search, budget).polish(point.values());
        }
        improvementsSeen = search.solutions().improvements();
    }

    /** Makes the most profitable shifts first, and returns whether there was any. */
    private boolean shiftAll(MovingPoint moving) {
        Locks opaque = Locks.ofConstraints(problem);
        gains.clear();
        for (int variable = 0; variable < problem.columnCount(); variable++) {
            double cost = problem.cost(variable);
            if (problem.isInteger(variable)
                    && cost != 0
                    && (cost > 0 ? opaque.down(variable) : opaque.up(variable)) == 0) {
                double gain = -cost * shift(moving, variable);
                if (gain > 0) {
                    gains.add(variable, gain);
                }
            }
        }
        for (int rank = 0; rank < gains.size(); rank++) {
            int variable = gains.get(rank);
            search.effort().charge(moving.move(variable, moving.values()[variable] + shift(moving, variable)));
        }
        search.effort().charge(3L * problem.columnCount());
        return gains.size() > 0;
    }

    /** The longest whole step in a variable's cheap direction; none if it is endless, which is the kernel's affair. */
    private double shift(MovingPoint moving, int variable) {
        Side side = Side.minimizing(problem.cost(variable));
        double room = side.sign() * (moving.values()[variable] - search.domain().globalBound(variable, side));
        if (room <= 0) {
            return 0;
        }
        search.effort().charge(problem.matrixByColumn().size(variable));
        room = Math.min(room, moving.room(variable, -side.sign()));
        return Double.isFinite(room) ? -side.sign() * Math.floor(room + Tolerances.EPSILON) : 0;
    }
}
