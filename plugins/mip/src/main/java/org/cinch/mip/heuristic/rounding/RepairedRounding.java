package org.cinch.mip.heuristic.rounding;

import org.cinch.mip.heuristic.budget.Budget;
import org.cinch.mip.heuristic.budget.BudgetShare;
import org.cinch.mip.heuristic.candidate.Variables;
import org.cinch.mip.heuristic.fixing.Completion;
import org.cinch.mip.heuristic.point.MovingPoint;
import org.cinch.mip.ranking.Ranking;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.plugin.Heuristic;
import org.cinch.plugin.Timing;
import org.cinch.problem.Problem;
import org.cinch.search.LpSolution;
import org.cinch.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the most heavily locked variables first, and answers each violated row with a move that reduces the violation
 * (Achterberg 2007, 9.1.3 to 9.1.5).
 */
public final class RepairedRounding implements Heuristic {
    /** An attempt ends after this many shifts in a row that set no new record in rows and variables left to mend. */
    private static final int MOST_IDLE_SHIFTS = 50;

    /** A shift that reverses a move counts as this many locks, divided by the number of moves since. */
    private static final double REVERSAL_PENALTY = 1000;

    private final Search search;
    private final Problem problem;
    private final Repair repair;
    private final Budget budget;
    private final Ranking fractional = new Ranking();
    private @Nullable MovingPoint point;

    /** For each variable, the number of its latest move in this attempt, negated if that went down. */
    private int[] lastMoves = {};

    private boolean hasProjected;
    private int moves;
    private int unrounded;

    public RepairedRounding(Search search, Repair repair) {
        this.search = search;
        this.problem = search.problem();
        this.repair = repair;
        budget = new Budget(search, repair == Repair.SHIFT_INTEGERS ? BudgetShare.FIXING : BudgetShare.ROUNDING);
    }

    @Override
    public boolean isDue(Timing timing) {
        return switch (repair) {
            case ROUND -> budget.isWithinShare();
            case SHIFT -> budget.allowsAtPlungeStart();
            // With nothing to project out it would only repeat plain shifting.
            case SHIFT_INTEGERS -> (point == null || hasProjected) && budget.allowsAtPlungeStart();
        };
    }

    @Override
    public void run(Timing timing) {
        budget.open();
        if (point == null) {
            point = newPoint();
        }
        start(point, search.relaxation().solution());
        if (!repairAll(point)) {
            return;
        }
        if (repair == Repair.SHIFT_INTEGERS) {
            new Completion(search, budget).complete(point.values());
        } else if (problem.objective(point.values()) <= search.solutions().cutoff()) {
            search.solutions().submit(point.values());
        }
    }

    private MovingPoint newPoint() {
        MovingPoint created = new MovingPoint(problem, search.tolerances());
        for (int variable = 0; variable < problem.columnCount(); variable++) {
            if (isLeftToLp(variable)) {
                hasProjected = true;
                created.project(
                        variable,
                        search.domain().globalLower(variable),
                        search.domain().globalUpper(variable));
            }
        }
        return created;
    }

    private void start(MovingPoint moving, LpSolution solution) {
        double[] values = solution.values().clone();
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = isLeftToLp(variable) ? 0 : values[variable];
        }
        fractional.clear();
        for (int position = 0; position < solution.fractionalCount(); position++) {
            int variable = solution.fractional(position);
            if (!isLeftToLp(variable)) {
                fractional.add(variable, Math.max(locks(variable, -1), locks(variable, 1)));
            }
        }
        unrounded = fractional.size();
        lastMoves = new int[values.length];
        moves = 0;
        search.effort().charge(moving.load(values) + 2L * values.length + Ranking.WORK_PER_INDEX * unrounded);
    }

    private boolean repairAll(MovingPoint moving) {
        int rank = 0;
        int record = Integer.MAX_VALUE;
        int idleShifts = 0;
        while (unrounded + moving.violated().size() > 0) {
            int unroundedBefore = unrounded;
            if (moving.violated().size() == 0) {
                round(moving, fractional.get(rank++));
            } else if (!reduceViolation(moving, moving.violated().sample(search.random()))) {
                return false;
            }
            int left = unrounded + moving.violated().size();
            idleShifts = left < record || unrounded < unroundedBefore ? 0 : idleShifts + 1;
            record = Math.min(record, left);
            if (moving.violated().size() > 0 && (idleShifts > MOST_IDLE_SHIFTS || budget.isSpent())) {
                return false;
            }
        }
        return true;
    }

    private void round(MovingPoint moving, int variable) {
        if (isFractional(moving, variable)) {
            int excess = locks(variable, -1) - locks(variable, 1);
            boolean rises = excess == 0 ? problem.cost(variable) < 0 : excess > 0;
            double value = moving.values()[variable];
            move(moving, variable, rises ? Math.ceil(value) : Math.floor(value));
        }
    }

    /** Makes the move of least penalty that helps a violated row, and returns false if there is none. */
    private boolean reduceViolation(MovingPoint moving, int index) {
        Row row = problem.rows().get(index);
        double shortfall = moving.shortfall(index);
        int best = -1;
        double bestTarget = 0;
        double leastPenalty = Double.POSITIVE_INFINITY;
        for (int position = 0; position < row.size(); position++) {
            int variable = row.column(position);
            double step = shortfall / row.coefficient(position);
            double target = target(moving, variable, step);
            double penalty = (target - moving.values()[variable]) * Math.signum(step) > Tolerances.EPSILON
                    ? penalty(moving, variable, step)
                    : Double.POSITIVE_INFINITY;
            if (penalty < leastPenalty) {
                best = variable;
                bestTarget = target;
                leastPenalty = penalty;
            }
        }
        search.effort().charge(5L * row.size());
        if (best >= 0) {
            move(moving, best, bestTarget);
        }
        return best >= 0;
    }

    /** Where a variable would go to make a step, or its present value if it may not move. */
    private double target(MovingPoint moving, int variable, double step) {
        double value = moving.values()[variable];
        if (isFractional(moving, variable)) {
            return step > 0 ? Math.ceil(value) : Math.floor(value);
        }
        if (repair == Repair.ROUND || isLeftToLp(variable)) {
            return value;
        }
        double target = value + step;
        if (problem.isInteger(variable)) {
            target = step > 0
                    ? search.tolerances().ceil(target)
                    : search.tolerances().floor(target);
        }
        // The LP that completes the integers lies below the current node.
        return repair == Repair.SHIFT_INTEGERS
                ? Variables.clamp(search.domain(), variable, target)
                : Variables.clampGlobally(search.domain(), variable, target);
    }

    /** Grows with the locks, and slightly with the cost. Any rounding has a lower penalty than any shift. */
    private double penalty(MovingPoint moving, int variable, double step) {
        double cost = Math.signum(step) * problem.cost(variable);
        double penalty = 1 + locks(variable, step) + 0.5 * cost / (1 + Math.abs(cost));
        if (isFractional(moving, variable)) {
            return -1 / penalty;
        }
        boolean reverses = lastMoves[variable] * step < 0;
        return reverses ? penalty + REVERSAL_PENALTY / (1 + moves - Math.abs(lastMoves[variable])) : penalty;
    }

    private void move(MovingPoint moving, int variable, double target) {
        unrounded -= isFractional(moving, variable) ? 1 : 0;
        moves++;
        lastMoves[variable] = target > moving.values()[variable] ? moves : -moves;
        search.effort().charge(moving.move(variable, target));
    }

    private int locks(int variable, double direction) {
        return direction > 0 ? search.locks().up(variable) : search.locks().down(variable);
    }

    private boolean isFractional(MovingPoint moving, int variable) {
        return problem.isInteger(variable) && !search.tolerances().isIntegral(moving.values()[variable]);
    }

    private boolean isLeftToLp(int variable) {
        return repair == Repair.SHIFT_INTEGERS && !Variables.isDecision(problem, variable);
    }

    /** The moves that may repair a row. */
    public enum Repair {
        /** Only rounding another fractional variable. */
        ROUND,
        /** Failing that, shifting any variable. */
        SHIFT,
        /** Failing that, shifting an integer; the continuous variables are projected out and left to an LP. */
        SHIFT_INTEGERS
    }
}
