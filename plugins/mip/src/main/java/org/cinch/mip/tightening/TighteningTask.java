package org.cinch.mip.tightening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.cinch.mip.plugin.RowHandler;
import org.cinch.mip.row.Steps;
import org.cinch.numerics.Row;
import org.cinch.numerics.SparseMatrix;
import org.cinch.search.Search;
import org.cinch.state.EventKind;
import org.cinch.state.Listener;
import org.cinch.state.Reason;
import org.cinch.state.Side;

/**
 * The rows that a tightener is to propagate, and where its deductions go. A side of a row is known by a tag: twice the
 * row's index, plus one for the right-hand side. Likewise a bound is twice its variable, plus one for the upper.
 *
 * @param search the search whose domain is tightened
 * @param rows the rows
 * @param reason explains a deduction, given the tag of its side
 * @param exhaustive whether the engine is run for its own sake. It then takes even the smallest steps, rather than
 *     only those that pay in a search, and the CPU may not stand in for its device.
 */
public record TighteningTask(Search search, List<Row> rows, Reason reason, boolean exhaustive) {
    /** Applies a bound that a side implies, if the step is large enough. */
    public void deduce(int variable, Side side, double value, int tag) {
        steps().tighten(search.domain(), variable, side, value, reason, tag);
    }

    /** Reports that a side can't be met. */
    public void fail(int tag) {
        search.domain().fail(reason, tag);
    }

    /** Has the search tell a tightener of every change that concerns it, and call back when it has work. */
    public void connect(BoundsTightener tightener, Runnable hasWork) {
        Listener listener = (event, payload) -> {
            Side side = event.kind() == EventKind.LOWER_TIGHTENED ? Side.LOWER : Side.UPPER;
            if (tightener.boundTightened(event.variable(), side, event.oldBound(), event.newBound())) {
                hasWork.run();
            }
            return true;
        };
        BitSet variables = new BitSet();
        for (Row row : rows) {
            for (int position = 0; position < row.size(); position++) {
                variables.set(row.column(position));
            }
        }
        for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
            search.events().subscribe(variable, EventKind.LOWER_TIGHTENED, listener, 0);
            search.events().subscribe(variable, EventKind.UPPER_TIGHTENED, listener, 0);
        }
        search.events().subscribe(EventKind.BACKTRACKED, (event, payload) -> {
            tightener.backtracked();
            return true;
        });
    }

    Steps steps() {
        return exhaustive ? Steps.ALL : Steps.WORTHWHILE;
    }

    /** For each bound: the tags of the chosen sides whose slack it uses up, and at what rate. */
    SparseMatrix usage(IntPredicate isChosen) {
        List<Row> sides = new ArrayList<>();
        for (int tag = 0; tag < 2 * rows.size(); tag++) {
            Row row = rows.get(RowHandler.rowOf(tag));
            int[] bounds = new int[isChosen.test(tag) ? row.size() : 0];
            double[] weights = new double[bounds.length];
            for (int position = 0; position < bounds.length; position++) {
                double coefficient = -RowHandler.sideOf(tag).sign() * row.coefficient(position);
                bounds[position] =
                        2 * row.column(position) + Side.minimizing(coefficient).ordinal();
                weights[position] = Math.abs(coefficient);
            }
            sides.add(Row.of(0, bounds, weights, 0));
        }
        return SparseMatrix.ofRows(sides, 2 * search.domain().size()).transposed();
    }

    boolean hasSide(int tag) {
        return RowHandler.hasSide(rows.get(RowHandler.rowOf(tag)), RowHandler.sideOf(tag));
    }
}
