package org.cinch.barrier.start;

import org.cinch.lp.LpStatus;
import org.cinch.numerics.Row;
import org.cinch.plugin.LpStarter;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a running simplex solve gives way. Its remaining work is unknown and the interior-point method's is
 * predictable, so it gets a share of that prediction: a wrong choice then costs a bounded factor either way.
 */
final class Choice {
    /** The work per nonzero, row and column that preparing and iterating take at the least. */
    private static final long LEAST_WORK_PER_ENTRY = Long.getLong("entry", 150);

    /** The share of the predicted work that the simplex method gets first. */
    private static final double SIMPLEX_SHARE = Double.parseDouble(System.getProperty("share", "0.25"));

    /** A preparation that outlasts the simplex method's work so far is tried again at this multiple of that. */
    private static final int RETRY_FACTOR = 4;

    private final LpStarter.Context context;
    private final BarrierStart start;
    private double nextDecision;
    private @Nullable Race race;
    private boolean overruled;

    Choice(LpStarter.Context context) {
        this.context = context;
        start = new BarrierStart(context);
        long entries = context.solver().columnCount();
        for (Row row : context.rows()) {
            entries += row.size() + 1;
        }
        nextDecision = context.threads() > 1 ? 0 : (double) LEAST_WORK_PER_ENTRY * entries;
    }

    /** Whether the simplex method should stop, having done so much work. */
    boolean overrules(long work) {
        if (!overruled && work >= nextDecision) {
            overruled = context.threads() > 1 ? hasLostRace(work) : hasUsedItsShare(work);
        }
        return overruled;
    }

    private boolean hasUsedItsShare(long work) {
        if (!start.isPrepared() && !start.prepare(2 * work)) {
            nextDecision = (double) RETRY_FACTOR * work;
            return false;
        }
        nextDecision = SIMPLEX_SHARE * start.predictedWork();
        return work >= nextDecision;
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
