package org.cinch.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.search.LpSolution;
import org.cinch.solution.SolutionStore;
import org.cinch.state.Side;

/**
 * Rounds up one column after another, and prices again after each, so that the columns that complete a solution are
 * generated on the way (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa 2019). A lower bound on a column, unlike an upper
 * one, asks nothing of the pricers. A step that fails is taken back, and its column is not chosen again.
 */
record ColumnDive(
        TrailedDomain domain,
        LazyRelaxation relaxation,
        GeneratedColumns columns,
        ColumnGeneration generation,
        SolutionStore solutions,
        SolveMonitor monitor) {
    private static final int MOST_FAILURES = 5;

    /** A dive may take this many pricing rounds for each row of the LP. */
    private static final long ROUNDS_PER_ROW = 20;

    /** A bound of one of the LP's columns, and the objective's bound before it was set. */
    private record Step(int column, double lower, double upper, double bound) {}

    /** Starts from the node's optimal LP, and leaves that with its own bounds, to be solved again. */
    void run(double nodeBound) {
        long mostRounds = ROUNDS_PER_ROW * relaxation.rowCount();
        long lastRound = generation.rounds() + mostRounds;
        List<Step> steps = new ArrayList<>();
        BitSet failed = new BitSet();
        double bound = nodeBound;
        LpSolution solution = relaxation.solution();
        // A step need not call a pricer, and unbounded integers can be rounded for ever.
        for (long left = mostRounds; left > 0 && generation.rounds() < lastRound && !monitor.isStopped(); left--) {
            if (solution.status() == LpStatus.OPTIMAL && Math.max(bound, solution.objective()) <= solutions.cutoff()) {
                if (isIntegral()) {
                    solutions.checkAndAdd(solution.values(), columns.nonzero(relaxation.lp()::generatedValue));
                    break;
                }
                int column = choose(failed);
                if (column < 0) {
                    break;
                }
                steps.add(round(column, steps, bound));
                load(column, steps);
            } else if (!steps.isEmpty() && failed.cardinality() < MOST_FAILURES) {
                Step last = steps.remove(steps.size() - 1);
                failed.set(last.column());
                bound = last.bound();
                load(last.column(), steps);
            } else {
                break;
            }
            solution = generation.run(bound, fullRows(steps));
            bound = generation.bound();
        }
        steps.forEach(step -> load(step.column(), List.of()));
    }

    /** Whether the LP's solution is whole where it has to be. */
    boolean isIntegral() {
        return choose(new BitSet()) < 0;
    }

    /** The fractional column that is nearest to where it would be rounded, or -1. */
    private int choose(BitSet excluded) {
        int best = -1;
        double least = 1;
        for (int column = 0; column < domain.size() + columns.entries().size(); column++) {
            boolean isOwn = column < domain.size();
            boolean isInteger = isOwn
                    ? domain.isInteger(column)
                    : columns.entries().get(column - domain.size()).isInteger();
            double value = value(column);
            double distance = Math.abs(target(column) - value);
            if (isInteger
                    && distance < least
                    && !excluded.get(column)
                    && !domain.tolerances().isIntegral(value)) {
                best = column;
                least = distance;
            }
        }
        return best;
    }

    private Step round(int column, List<Step> steps, double bound) {
        Step current = boundsOf(column, steps);
        double target = target(column);
        return target > value(column)
                ? new Step(column, target, current.upper(), bound)
                : new Step(column, current.lower(), target, bound);
    }

    private double target(int column) {
        return column < domain.size() ? Math.rint(value(column)) : Math.ceil(value(column));
    }

    private double value(int column) {
        return column < domain.size()
                ? relaxation.solution().values()[column]
                : relaxation.lp().generatedValue(column - domain.size());
    }

    /** The rows that have no room left for a positive coefficient. */
    private BitSet fullRows(List<Step> steps) {
        double[] used = new double[relaxation.rowCount()];
        steps.stream()
                .mapToInt(Step::column)
                .filter(column -> column >= domain.size())
                .distinct()
                .forEach(column -> {
                    Row line = columns.entries().get(column - domain.size()).coefficients();
                    double lower = boundsOf(column, steps).lower();
                    for (int position = 0; position < line.size(); position++) {
                        used[line.column(position)] += lower * line.coefficient(position);
                    }
                });
        BitSet full = new BitSet();
        for (int index = 0; index < used.length; index++) {
            Row row = relaxation.row(index);
            double least = used[index];
            for (int position = 0; used[index] > 0 && position < row.size(); position++) {
                double coefficient = row.coefficient(position);
                least += coefficient * domain.bound(row.column(position), Side.minimizing(coefficient));
            }
            full.set(index, used[index] > 0 && least >= row.upper() - Tolerances.EPSILON);
        }
        return full;
    }

    private void load(int column, List<Step> steps) {
        Step bounds = boundsOf(column, steps);
        relaxation.lp().solver().setBounds(column, bounds.lower(), bounds.upper());
    }

    /** Its last step, or else its bounds at the node. A generated column that has been chosen is allowed there. */
    private Step boundsOf(int column, List<Step> steps) {
        Step atNode = column < domain.size()
                ? new Step(column, domain.lower(column), domain.upper(column), 0)
                : new Step(column, 0, Double.POSITIVE_INFINITY, 0);
        return steps.stream().filter(step -> step.column() == column).reduce(atNode, (earlier, later) -> later);
    }
}
