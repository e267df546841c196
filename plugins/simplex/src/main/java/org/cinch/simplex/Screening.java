package org.cinch.simplex;

import java.util.Arrays;
import org.cinch.simplex.effort.Effort;
import org.cinch.simplex.effort.Technique;
import org.cinch.simplex.sparse.IndexSet;
import org.cinch.simplex.sparse.IndexedVector;

/**
 * Sifting for the dual method. A dense row of the inverse is expensive to price but makes a short step, so only the
 * variables with the smallest reduced costs can enter. The others are <em>screened</em>: the pricer takes them for
 * fixed.
 *
 * <p>Their reduced costs are kept for duals that lag. A row's dual catches up only when it has moved by more than a set
 * amount, so short steps cost nothing and long ones are priced in full. A variable returns to the ratio test when its
 * reduced cost falls below a margin, which allows for the lags as for random errors and not for their worst case. A
 * variable that is missed loses dual feasibility, and is flipped or has its cost shifted like any other.
 */
final class Screening {
    /** A review is due when pricing has cost so many passes over the matrix. */
    private static final long PASSES_PER_REVIEW = 24;

    private static final long LEAST_WORK_PER_REVIEW = 100_000;

    /** Screening starts where pricing is this share of all work. */
    private static final double WORTHWHILE_SHARE = 0.35;

    /** The share of the nonbasic variables that is priced. */
    private static final double FIRST_SHARE = 0.15;

    private static final double SMALLEST_SHARE = 0.01;
    private static final double LARGEST_SHARE = 0.5;
    private static final double SHARE_FACTOR = 1.4;

    /** The margin and the allowed lag, as shares of the radius. */
    private static final double MARGIN_SHARE = 0.5;

    /** Moving an entry within its row misses the cache, and costs so many times the work that it is charged. */
    private static final int TOGGLE_WEIGHT = 3;

    private static final int TOLERATED_MISSES = 3;
    private static final int SAMPLES = 500;
    private static final int LONGEST_PAUSE = 16;

    private final ScaledLp lp;
    private final Basis basis;
    private final Pricer pricer;
    private final Vertex vertex;
    private final Effort effort;
    private final IndexSet screened;

    /** The distance from which variables were screened. */
    private double radius;

    /** By variable: how far its lagging reduced cost is beyond its margin; infinite unless it is screened. */
    private double[] room = new double[0];

    private double[] laggingDual = new double[0];

    /** The variables that had no room at some moment of the last catching up. */
    private final IndexSet suspects = new IndexSet();

    /** The pricer's row has screened variables on trial from this entry on. */
    private int firstOnTrial;

    private double share;
    private int pause;
    private int nextPause;

    // Since the last review.
    private long workAtReview;
    private long pricingWork;
    private long trackingWork;
    private long toggleWork;

    Screening(SimplexState state) {
        this.lp = state.lp;
        this.basis = state.basis;
        this.pricer = state.pricer;
        this.vertex = state.vertex;
        this.effort = state.effort;
        this.screened = vertex.screened;
    }

    /** Begins a run of the dual method, with nothing screened. */
    void begin() {
        share = FIRST_SHARE;
        pause = 0;
        nextPause = 1;
        resetCounts();
    }

    private void resetCounts() {
        workAtReview = effort.work();
        pricingWork = 0;
        trackingWork = 0;
        toggleWork = 0;
    }

    boolean isActive() {
        return screened.size > 0;
    }

    /** Counts the work of pricing and of the ratio test. */
    void notePricing(long work) {
        pricingWork += work;
    }

    boolean isReviewDue() {
        return pricingWork + trackingWork > PASSES_PER_REVIEW * lp.columns.entries() + LEAST_WORK_PER_REVIEW;
    }

    /** Chooses the screened variables anew, if screening pays. Missed ones are left for the caller to mend. */
    void review() {
        boolean pays =
                isActive() ? adapt() : --pause < 0 && pricingWork > WORTHWHILE_SHARE * (effort.work() - workAtReview);
        resetCounts();
        if (pays) {
            screenDistant();
        } else {
            release();
        }
    }

    /** Pricing fewer variables means shorter lags, so the share is best where the two cost about the same. */
    private boolean adapt() {
        int misses = 0;
        for (int place = 0; place < screened.size; place++) {
            int variable = screened.members[place];
            vertex.reducedCost[variable] = vertex.computeReducedCost(variable);
            if (vertex.dualViolation(variable) > vertex.dualTolerance[variable]) {
                vertex.knownDualFeasible = false;
                misses++;
            }
        }
        double saved = (double) pricingWork * screened.size / (pricer.movable.size + 1);
        boolean tooFew = misses > TOLERATED_MISSES || trackingWork + toggleWork > pricingWork;
        share = tooFew ? share * SHARE_FACTOR : Math.max(SMALLEST_SHARE, share / SHARE_FACTOR);
        if (share <= FIRST_SHARE || (share <= LARGEST_SHARE && saved > trackingWork + toggleWork)) {
            return true;
        }
        share = FIRST_SHARE;
        pause = nextPause;
        nextPause = Math.min(LONGEST_PAUSE, 2 * nextPause);
        return false;
    }

    private void screenDistant() {
        effort.use(Technique.SCREENING);
        room = room.length < lp.variables ? new double[lp.variables] : room;
        suspects.reset(lp.variables);
        laggingDual = vertex.dual.clone();
        radius = quantile();
        screened.clear();
        for (int variable = 0; variable < lp.variables; variable++) {
            room[variable] = Double.POSITIVE_INFINITY;
            if (vertex.isMovable(variable)) {
                // A variable near the radius stays as it is, since a change costs its column.
                boolean wasPriced = pricer.isMovable[variable];
                boolean far = distance(variable) > (wasPriced ? SHARE_FACTOR * radius : radius);
                if (far == wasPriced) {
                    pricer.toggle(variable);
                }
                if (far) {
                    screened.add(variable);
                    room[variable] = -vertex.dualViolation(variable) - marginOf(variable);
                }
            }
        }
        pricer.sortMovable();
        effort.spend(3L * lp.variables);
    }

    /** How far the duals have to move for a variable to enter. */
    private double distance(int variable) {
        return -vertex.dualViolation(variable) / norm(variable);
    }

    private double marginOf(int variable) {
        return MARGIN_SHARE * radius * norm(variable);
    }

    /** The columns are equilibrated, so the length tells the norm well enough. */
    private double norm(int variable) {
        return Math.sqrt(Math.max(1, lp.columns.length(variable)));
    }

    /** The distance that the share to be priced is within, as an even sample suggests. */
    private double quantile() {
        IndexSet priced = pricer.movable;
        int count = priced.size + screened.size;
        double[] sample = new double[Math.min(SAMPLES, count)];
        for (int drawn = 0; drawn < sample.length; drawn++) {
            int place = (int) ((long) drawn * count / sample.length);
            int variable = place < priced.size ? priced.members[place] : screened.members[place - priced.size];
            sample[drawn] = distance(variable);
        }
        Arrays.sort(sample);
        return count == 0 ? 0 : Math.max(Pivot.SMALLEST, sample[(int) (share * sample.length)]);
    }

    /**
     * Adds to the pricer's row, on trial, the screened variables that a step along the multipliers would take within
     * their margins; for an infinite step, all in their rows. Returns whether there are any, and then {@link #decide}
     * must follow.
     */
    boolean propose(IndexedVector multipliers, double step) {
        long before = effort.work();
        firstOnTrial = pricer.size;
        boolean endless = Double.isInfinite(step);
        if (endless) {
            suspectAll(multipliers);
        } else {
            catchUp(multipliers, step);
        }
        for (int place = 0; place < suspects.size; place++) {
            int variable = suspects.members[place];
            if (endless || room[variable] < 0) {
                vertex.reducedCost[variable] = vertex.computeReducedCost(variable);
                pricer.extendRow(variable, multipliers);
            }
        }
        trackingWork += effort.work() - before;
        return pricer.size > firstOnTrial;
    }

    private void suspectAll(IndexedVector multipliers) {
        suspects.clear();
        for (int place = 0; place < multipliers.size; place++) {
            int row = multipliers.index[place];
            for (int entry = pricer.movableEnd(row); entry < pricer.rows.start[row + 1]; entry++) {
                if (screened.contains(pricer.rows.index[entry])) {
                    suspects.add(pricer.rows.index[entry]);
                }
            }
            effort.spend(pricer.rows.length(row));
        }
    }

    private void catchUp(IndexedVector multipliers, double step) {
        suspects.clear();
        for (int place = 0; place < multipliers.size; place++) {
            int row = multipliers.index[place];
            double lag = vertex.dual[row] + step * multipliers.value[row] - laggingDual[row];
            if (Math.abs(lag) > MARGIN_SHARE * radius) {
                laggingDual[row] += lag;
                catchUp(row, lag);
            }
        }
        effort.spend(multipliers.size);
    }

    private void catchUp(int row, double lag) {
        int[] index = pricer.rows.index;
        double[] value = pricer.rows.value;
        byte[] status = basis.status;
        double[] rooms = room;
        int from = pricer.movableEnd(row);
        int end = pricer.rows.start[row + 1];
        for (int entry = from; entry < end; entry++) {
            int variable = index[entry];
            double left = rooms[variable] - lag * value[entry] * status[variable];
            rooms[variable] = left;
            if (left < 0) {
                suspects.add(variable);
            }
        }
        effort.spend(3L * (end - from) / 2);
    }

    /** Admits the variables on trial that the final step takes within their margins; the others stay screened. */
    void decide(IndexedVector multipliers, double step) {
        long before = effort.work();
        boolean endless = Double.isInfinite(step);
        int kept = firstOnTrial;
        for (int entry = firstOnTrial; entry < pricer.size; entry++) {
            int variable = pricer.variable[entry];
            double slack = basis.status[variable] * (vertex.reducedCost[variable] - step * pricer.coefficient[entry]);
            if (endless || slack < marginOf(variable)) {
                effort.use(Technique.READMISSION);
                screened.remove(variable);
                room[variable] = Double.POSITIVE_INFINITY;
                pricer.toggle(variable);
                pricer.variable[kept] = variable;
                pricer.coefficient[kept++] = pricer.coefficient[entry];
            }
        }
        pricer.size = kept;
        long between = effort.work();
        toggleWork += TOGGLE_WEIGHT * (between - before);
        catchUp(multipliers, endless ? 0 : step);
        trackingWork += effort.work() - between;
    }

    /** Brings back all variables, with their reduced costs. */
    void release() {
        if (isActive()) {
            while (screened.size > 0) {
                int variable = screened.members[screened.size - 1];
                screened.remove(variable);
                vertex.updateMovability(variable);
            }
            pricer.sortMovable();
            vertex.knownDualFeasible = false;
        }
    }
}
