package org.cinch.domain;

import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.DistinctQueue;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;
import org.cinch.state.Domain;
import org.cinch.state.EventKind;
import org.cinch.state.Reason;
import org.cinch.state.Reversibles;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The local and global bounds of a search. Level 0 is the root, where a local change is global too; each node on the
 * path and each probing step opens one more level.
 */
public final class TrailedDomain implements Domain {
    /** A global bound needs no premises. */
    private static final Reason GLOBAL = (tag, explanation) -> {};

    /** The work of making a bound change and of undoing it, without that of its listeners. */
    private static final long CHANGE_WORK = 12;

    /** A bound that one propagation moves this often is taken to be creeping round a cycle. */
    private static final int MOST_SMALL_STEPS = 16;

    private final Problem problem;
    private final double[] local;
    private final double[] global;
    private final boolean[] integer;
    private final Tolerances tolerances;
    private final SolveMonitor monitor;
    private final DebugSolution debugSolution;
    private final Trail trail;
    private final EventBus events;
    private final ReversibleStore reversibles = new ReversibleStore();
    private Failure failure = new Failure(Reason.UNEXPLAINED, 0, Trail.NONE, 0);
    private final DistinctQueue changedBounds = new DistinctQueue();
    private final IntArrayList trailMarks = new IntArrayList();
    private final IntArrayList storeMarks = new IntArrayList();

    /** The global bounds found below the root. Backtracking undoes their local effect, so they are applied again. */
    private final IntArrayList lateGlobals = new IntArrayList();

    private final Reversibles.Ints lateGlobalsApplied = reversibles.ints(1);
    private int integerCount;
    private int globallyFixedIntegers;
    private int failedAtLevel;
    private boolean failed;
    private boolean failedGlobally;

    public TrailedDomain(Problem problem, Tolerances tolerances, SolveMonitor monitor, DebugSolution debugSolution) {
        int size = problem.columnCount();
        this.problem = problem;
        this.tolerances = tolerances;
        this.monitor = monitor;
        this.debugSolution = debugSolution;
        local = new double[2 * size];
        integer = new boolean[size];
        for (int variable = 0; variable < size; variable++) {
            integer[variable] = problem.isInteger(variable);
            integerCount += integer[variable] ? 1 : 0;
            double lower = integer[variable] ? tolerances.ceil(problem.lower(variable)) : problem.lower(variable);
            double upper = integer[variable] ? tolerances.floor(problem.upper(variable)) : problem.upper(variable);
            failed |= !(lower - upper <= tolerances.feasibility());
            local[2 * variable] = lower;
            local[2 * variable + 1] = 0.0 - Math.max(lower, upper);
        }
        for (Row row : problem.rows()) {
            // Crossed sides are as plain a contradiction as crossed bounds, and no LP solver need cope with them.
            failed |= !(row.lower() - row.upper() <= tolerances.feasibility());
        }
        failedGlobally = failed;
        global = local.clone();
        trail = new Trail(2 * size);
        events = new EventBus(size, monitor.meter());
    }

    @Override
    public int size() {
        return integer.length;
    }

    @Override
    public boolean isInteger(int variable) {
        return integer[variable];
    }

    @Override
    public double lower(int variable) {
        return local[2 * variable];
    }

    @Override
    public double upper(int variable) {
        return 0.0 - local[2 * variable + 1];
    }

    @Override
    public double signedBound(int bound) {
        return local[bound];
    }

    @Override
    public boolean isFixed(int variable) {
        return local[2 * variable] == -local[2 * variable + 1];
    }

    @Override
    public double leastStep(int variable, Side side) {
        boolean takesAny = integer[variable]
                && local[2 * variable] + local[2 * variable + 1] > Double.NEGATIVE_INFINITY
                && trail.changesInRound(SignedBounds.of(variable, side)) < MOST_SMALL_STEPS;
        return takesAny ? 0 : Domain.super.leastStep(variable, side);
    }

    @Override
    public double globalLower(int variable) {
        return global[2 * variable];
    }

    @Override
    public double globalUpper(int variable) {
        return 0.0 - global[2 * variable + 1];
    }

    /** The value of one of the {@link SignedBounds} in the whole tree. */
    public double signedGlobal(int bound) {
        return global[bound];
    }

    @Override
    public boolean tighten(int variable, Side side, double value, Reason reason, int tag) {
        int bound = SignedBounds.of(variable, side);
        double signed = rounded(bound, value);
        if (signed > local[bound] && !failed) {
            raise(bound, signed, reason, tag);
        }
        return !failed;
    }

    @Override
    public boolean tightenGlobally(int variable, Side side, double value) {
        int bound = SignedBounds.of(variable, side);
        double signed = rounded(bound, value);
        if (signed > global[bound]) {
            debugSolution.checkBound(variable, side, SignedBounds.signed(bound, signed));
            double limit = 0.0 - global[SignedBounds.opposite(bound)];
            if (!(signed - limit <= tolerances.feasibility())) {
                failedGlobally = true;
                fail(GLOBAL, 0);
            } else if (level() == 0) {
                tighten(variable, side, value, GLOBAL, 0);
            } else if (limit > global[bound]) {
                raiseGlobal(bound, Math.min(signed, limit));
                lateGlobals.add(bound);
                applyGlobalBounds();
            }
        }
        return !failed;
    }

    /** Brings the local bounds up to global ones that were found further down the tree. */
    public void applyGlobalBounds() {
        int applied = lateGlobalsApplied.get(0);
        if (applied < lateGlobals.size()) {
            for (int position = applied; position < lateGlobals.size() && !failed; position++) {
                int bound = lateGlobals.get(position);
                if (global[bound] > local[bound]) {
                    raise(bound, global[bound], GLOBAL, 0);
                }
            }
            lateGlobalsApplied.set(0, lateGlobals.size());
        }
    }

    @Override
    public void fail(Reason reason, int tag) {
        fail(reason, tag, Trail.NONE, 0);
    }

    @Override
    public boolean isFailed() {
        return failed;
    }

    /** Whether no solution is left anywhere in the tree. */
    public boolean isFailedGlobally() {
        return failedGlobally;
    }

    /** Declares that no solution is left anywhere in the tree. */
    public void failGlobally() {
        debugSolution.reject("proved the whole problem infeasible");
        failedGlobally = true;
        fail(GLOBAL, 0);
    }

    @Override
    public int changeCount() {
        return trail.size();
    }

    @Override
    public int changedVariable(int position) {
        return SignedBounds.variable(trail.bound(position));
    }

    @Override
    public Side changedSide(int position) {
        return SignedBounds.side(trail.bound(position));
    }

    public int level() {
        return trailMarks.size();
    }

    public void pushLevel() {
        trailMarks.add(trail.size());
        storeMarks.add(reversibles.mark());
        reversibles.setRecording(true);
    }

    /** Undoes everything above a level. */
    public void backtrackTo(int level) {
        if (level >= level()) {
            return;
        }
        for (int position = trail.size() - 1, mark = trailMarks.get(level); position >= mark; position--) {
            local[trail.bound(position)] = trail.oldValue(position);
            changedBounds.add(changedVariable(position));
            trail.pop();
        }
        reversibles.undoTo(storeMarks.get(level));
        reversibles.setRecording(level > 0);
        while (level() > level) {
            trailMarks.removeAtIndex(trailMarks.size() - 1);
            storeMarks.removeAtIndex(storeMarks.size() - 1);
        }
        failed = failedGlobally || (failed && failedAtLevel <= level);
        debugSolution.backtrackedTo(level);
        events.publish(EventKind.BACKTRACKED);
    }

    public Problem problem() {
        return problem;
    }

    public Tolerances tolerances() {
        return tolerances;
    }

    /** The debug solution, which follows this domain's decisions. */
    public DebugSolution debugSolution() {
        return debugSolution;
    }

    public Trail trail() {
        return trail;
    }

    /** Whether the failure happened at the current level, so that the trail is still as it was then. */
    public boolean isFailureFresh() {
        return failed && failedAtLevel == level();
    }

    public Failure failure() {
        return failure;
    }

    public EventBus events() {
        return events;
    }

    public Reversibles reversibles() {
        return reversibles;
    }

    /** The variables whose bounds have moved, either way, since the LP last emptied this queue. */
    public DistinctQueue changedBounds() {
        return changedBounds;
    }

    /** The share of the integer variables that this search has fixed in the whole tree. */
    public double fixedShare() {
        return (double) globallyFixedIntegers / Math.max(1, integerCount);
    }

    public boolean hasContinuous() {
        return integerCount < size();
    }

    /** The problem with the global bounds. */
    public Problem.Builder copyProblem() {
        Problem.Builder copy = problem.toBuilder();
        for (int column = 0; column < size(); column++) {
            copy.setBounds(column, globalLower(column), globalUpper(column));
        }
        return copy;
    }

    private double rounded(int bound, double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("a bound is NaN");
        }
        double signed = SignedBounds.signed(bound, value);
        return integer[SignedBounds.variable(bound)] ? tolerances.ceil(signed) : signed;
    }

    private void raise(int bound, double wanted, Reason reason, int tag) {
        events.requireIdle();
        int variable = SignedBounds.variable(bound);
        double limit = 0.0 - local[SignedBounds.opposite(bound)];
        debugSolution.checkChange(bound, wanted, reason, level());
        if (!(wanted - limit <= tolerances.feasibility())) {
            fail(reason, tag, bound, wanted);
            return;
        }
        double old = local[bound];
        double value = Math.min(wanted, limit);
        if (value == old) {
            return;
        }
        local[bound] = value;
        trail.push(bound, old, value, level(), reason, tag);
        changedBounds.add(variable);
        monitor.meter().charge(CHANGE_WORK);
        if (!Reason.DECISION.equals(reason)) {
            monitor.current().countReduction();
        }
        if (level() == 0 && value > global[bound]) {
            raiseGlobal(bound, value);
        }
        double from = SignedBounds.signed(bound, old);
        double to = SignedBounds.signed(bound, value);
        events.publish(EventKind.tightened(SignedBounds.side(bound)), variable, from, to);
        if (value == limit) {
            events.publish(EventKind.FIXED, variable, from, to);
        }
    }

    private void raiseGlobal(int bound, double value) {
        double limit = 0.0 - global[SignedBounds.opposite(bound)];
        global[bound] = Math.min(value, limit);
        if (value == limit && integer[SignedBounds.variable(bound)]) {
            globallyFixedIntegers++;
        }
    }

    private void fail(Reason reason, int tag, int bound, double value) {
        if (!failed) {
            debugSolution.checkPruning("declared the bounds infeasible");
            failed = true;
            failedAtLevel = level();
            failedGlobally |= level() == 0;
            failure = new Failure(reason, tag, bound, value);
            monitor.current().countCutoff();
        }
    }

    /** A reason has deduced a signed bound that crosses the opposite one, or with {@link Trail#NONE} just failed. */
    public record Failure(Reason reason, int tag, int bound, double value) {}
}
