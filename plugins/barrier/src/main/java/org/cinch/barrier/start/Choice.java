package org.cinch.barrier.start;

import org.cinch.lp.LpSolver;
import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.LpStarter;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a running simplex solve gives way: once the work that it probably has left exceeds the prediction for
 * the interior-point method. The estimate grows with the work done, so a solve that stalls is always overruled.
 */
final class Choice {
    /** The least that is predicted for the interior-point method: for each nonzero, and for each row and column. */
    private static final double LEAST_WORK_PER_NONZERO = 500;

    private static final double LEAST_WORK_PER_LINE = 4000;

    /** The estimate is renewed whenever the work has grown by this factor. */
    private static final double GROWTH = 1.2;

    /** The pivots to come, as a multiple of the rows or of the pivots so far. It grows with the cube of the passes. */
    private static final double LEAST_MULTIPLE = 0.8;

    private static final double GREATEST_MULTIPLE = 20;
    private static final double MULTIPLE_AT_ONE_PASS = 40;

    /** They are at most so many for each violated bound, and more where pivots are dense. */
    private static final double PIVOTS_PER_VIOLATION = 12;

    /** What the barrier takes on an LP that the simplex method finds hard, crossover included, over the prediction. */
    private static final double PREDICTION_FACTOR = 1.3;

    /** A preparation may take this share of the estimate, but at most so many times the work done. */
    private static final double PREPARATION_SHARE = 0.25;

    private static final double MOST_PREPARATION = 3;

    /** If that is too little, the next one waits until it may take more by this factor. */
    private static final double GROWTH_TO_RETRY = 3;

    /** Estimates swing. Until the work done is this share of the barrier's, waiting for a second one costs little. */
    private static final double SHARE_TO_CONFIRM = 0.15;

    private final LpStarter.Context context;
    private final LpSolver solver;
    private final BarrierStart start;
    private final long iterationsAtStart;
    private final long entries;

    /** The work that takes as long as loading and compiling the interior-point method, and crossover. */
    private final double fixedWork;

    private long lastWork;
    private long lastPivots;
    private double predictedWork;
    private double lastAllowance;
    private @Nullable Race race;
    private boolean behind;
    private boolean overruled;

    Choice(LpStarter.Context context, long iterationsAtStart, double fixedWork) {
        this.fixedWork = fixedWork;
        this.context = context;
        this.iterationsAtStart = iterationsAtStart;
        solver = context.solver();
        start = new BarrierStart(context);
        long lines = (long) solver.columnCount() + solver.rowCount();
        long nonzeros = 0;
        for (Row row : context.rows()) {
            nonzeros += row.size();
        }
        entries = nonzeros + lines;
        predictedWork = LEAST_WORK_PER_NONZERO * nonzeros + LEAST_WORK_PER_LINE * lines;
    }

    /** Whether the simplex method should stop, having done so much work. */
    boolean overrules(long work) {
        overruled =
                overruled || (context.threads() > 1 ? hasLostRace(work) : work >= GROWTH * lastWork && isBehind(work));
        return overruled;
    }

    private boolean isBehind(long work) {
        double remaining = remainingWork(work);
        if (remaining > predictedWork + fixedWork && !start.isPrepared()) {
            prepare(Math.max((double) work, Math.min(PREPARATION_SHARE * remaining, MOST_PREPARATION * work)));
        }
        boolean wasBehind = behind;
        behind = start.isPrepared() && remaining > predictedWork + fixedWork;
        return behind && (wasBehind || work > SHARE_TO_CONFIRM * predictedWork);
    }

    private void prepare(double allowance) {
        if (allowance >= GROWTH_TO_RETRY * lastAllowance) {
            lastAllowance = allowance;
            if (start.prepare((long) allowance)) {
                predictedWork = PREDICTION_FACTOR * start.predictedWork();
            }
        }
    }

    /**
     * An LP whose pivots touch little of the matrix takes about a pivot for each row. One whose pivots cost several
     * passes over it has a dense inverse, and as a rule takes many times more, unless few bounds are still violated.
     */
    private double remainingWork(long work) {
        long pivots = solver.iterations() - iterationsAtStart;
        double workPerPivot = (double) (work - lastWork) / Math.max(1, pivots - lastPivots);
        lastWork = work;
        lastPivots = pivots;
        double passes = workPerPivot / entries;
        double multiple = Math.min(GREATEST_MULTIPLE, LEAST_MULTIPLE + MULTIPLE_AT_ONE_PASS * passes * passes * passes);
        double size = Math.max(1, Math.min(solver.rowCount(), solver.columnCount()));
        double bySize = Math.max(multiple * Math.max(1, pivots), multiple * size - pivots);
        double byViolations = PIVOTS_PER_VIOLATION * (1 + passes) * solver.primalInfeasibilities();
        double ifStalled = work * Math.max(LEAST_MULTIPLE, pivots / size);
        return Math.max(ifStalled, workPerPivot * Math.min(bySize, byViolations));
    }

    private boolean hasLostRace(long work) {
        if (race == null) {
            race = new Race(context, start.program(), work);
        }
        return race.isWonByBarrier(work);
    }

    /** Completes the solve, given how the simplex method has ended. */
    LpStatus finish(LpStatus status) {
        if (!overruled || status != LpStatus.LIMIT || context.effort().isStopped()) {
            return status;
        }
        return race == null ? start.solvePrepared() : start.crossOver(race.result());
    }

    /** Ends the other thread, if there is one. */
    void close() {
        if (race != null) {
            race.close();
        }
    }
}
