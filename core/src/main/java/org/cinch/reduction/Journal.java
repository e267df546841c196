package org.cinch.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cinch.domain.Witness;
import org.cinch.effort.Ledger;
import org.cinch.engine.Ending;
import org.cinch.numerics.Row;
import org.cinch.numerics.Tolerances;
import org.cinch.postsolve.Step;
import org.cinch.problem.Implication;
import org.cinch.search.Literals;
import org.jspecify.annotations.Nullable;

/** What the reductions leave behind: postsolve steps, statistics and a verdict. It follows the debug solution. */
final class Journal {
    final List<Step> steps = new ArrayList<>();
    final BitSet redefined = new BitSet();
    final boolean keepsDuals;

    private final Ledger ledger;
    private final double @Nullable [] debugValues;
    private final Witness witness;
    private long reductions;
    private @Nullable Ending verdict;

    Journal(Ledger ledger, boolean keepsDuals, double @Nullable [] debugSolution) {
        this.ledger = ledger;
        this.keepsDuals = keepsDuals;
        debugValues = debugSolution == null ? null : debugSolution.clone();
        witness = new Witness(debugValues, () -> true);
    }

    void push(Step step) {
        steps.add(step);
        if (debugValues != null) {
            step.project(debugValues);
        }
    }

    void countReduction() {
        reductions++;
        ledger.current().countReduction();
    }

    long reductions() {
        return reductions;
    }

    boolean isDebugging() {
        return debugValues != null;
    }

    void check(DynamicRow row) {
        if (isDebugging()) {
            witness.checkRow(row.toRow());
        }
    }

    void check(DynamicColumn column) {
        if (isDebugging()) {
            witness.checkRow(Row.of(column.lower, new int[] {column.index()}, new double[] {1}, column.upper));
        }
    }

    void checkIntegral(DynamicColumn column) {
        if (debugValues != null && !Tolerances.DEFAULT.isIntegral(debugValues[column.index()])) {
            witness.checkPruning("took column " + column.index() + " for an integer");
        }
    }

    void check(Implication implication) {
        witness.checkImplication(Literals.of(implication.binary(), implication.value()), implication.implied());
    }

    /** The first verdict stands, since whatever follows it was derived from a problem that is no longer consistent. */
    void conclude(Ending ending) {
        if (verdict == null) {
            witness.checkPruning("found the problem " + (ending == Ending.EXHAUSTED ? "infeasible" : "unbounded"));
            ledger.current().countCutoff();
            verdict = ending;
        }
    }

    @Nullable
    Ending verdict() {
        return verdict;
    }
}
