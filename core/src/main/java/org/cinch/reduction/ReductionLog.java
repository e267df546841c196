package org.cinch.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.domain.DebugSolution;
import org.cinch.effort.SolveMonitor;
import org.cinch.engine.Ending;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.postsolve.Step;
import org.cinch.problem.Implication;
import org.cinch.search.Literals;
import org.jspecify.annotations.Nullable;

/** What the reductions leave behind: postsolve steps, statistics and a verdict. It follows the debug solution. */
final class ReductionLog {
    final List<Step> steps = new ArrayList<>();
    final BitSet redefined = new BitSet();
    final boolean keepsDuals;

    private final SolveMonitor monitor;
    private final double @Nullable [] debugValues;
    private final DebugSolution debugSolution;
    private long reductions;
    private int redefinitions;
    private @Nullable Ending verdict;

    ReductionLog(SolveMonitor monitor, boolean keepsDuals, double @Nullable [] values) {
        this.monitor = monitor;
        this.keepsDuals = keepsDuals;
        debugValues = values == null ? null : values.clone();
        debugSolution = new DebugSolution(debugValues, () -> true);
    }

    void push(Step step) {
        steps.add(step);
        if (debugValues != null) {
            step.project(debugValues);
        }
    }

    /** Notes that a column stays, but with another meaning. */
    void redefine(DynamicColumn column, int implications) {
        column.firstImplication = implications;
        redefined.set(column.index());
        redefinitions++;
    }

    int redefinitions() {
        return redefinitions;
    }

    void countReduction() {
        reductions++;
        monitor.current().countReduction();
    }

    long reductions() {
        return reductions;
    }

    boolean isDebugging() {
        return debugValues != null;
    }

    void check(DynamicRow row) {
        if (isDebugging()) {
            debugSolution.checkRow(row.toRow());
        }
    }

    void check(DynamicColumn column) {
        if (isDebugging()) {
            debugSolution.checkRow(Row.of(column.lower, new int[] {column.index()}, new double[] {1}, column.upper));
        }
    }

    void checkIntegral(DynamicColumn column) {
        if (debugValues != null && !Tolerances.DEFAULT.isIntegral(debugValues[column.index()])) {
            debugSolution.checkPruning("took column " + column.index() + " for an integer");
        }
    }

    void check(Implication implication) {
        debugSolution.checkImplication(Literals.of(implication.binary(), implication.value()), implication.implied());
    }

    /** The first verdict stands, since whatever follows it was derived from a problem that is no longer consistent. */
    void conclude(Ending ending) {
        if (verdict == null) {
            debugSolution.checkPruning(
                    "found the problem " + (ending == Ending.EXHAUSTED ? "infeasible" : "unbounded"));
            monitor.current().countCutoff();
            verdict = ending;
        }
    }

    @Nullable
    Ending verdict() {
        return verdict;
    }
}
