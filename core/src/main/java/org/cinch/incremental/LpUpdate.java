package org.cinch.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.lp.LpSolver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Makes edits in an LP solver, which keeps its basis, its scales and its pricing weights. */
record LpUpdate(Edits edits, LpSolver solver) {
    private static final int[] NO_ROWS = {};
    private static final double[] NO_COEFFICIENTS = {};

    /** Fills an empty solver. */
    static void load(Snapshot now, LpSolver solver) {
        for (int column = 0; column < now.costs.length; column++) {
            solver.addColumn(now.costs[column], now.lower[column], now.upper[column], NO_ROWS, NO_COEFFICIENTS);
        }
        addRows(now, 0, solver);
    }

    /** Returns false if the solver can't follow. Its lines and its basis are then still the earlier ones. */
    boolean apply() {
        Entries[] entries = entriesOfNewColumns();
        if (entries == null || !changeSides()) {
            return false;
        }
        changeColumns();
        if (edits.keptRows < edits.rows.length) {
            solver.removeRows(row -> edits.rows[row] == Snapshot.GONE);
        }
        if (edits.keptColumns < edits.columns.length) {
            solver.removeColumns(column -> edits.columns[column] == Snapshot.GONE);
        }
        Snapshot now = edits.now;
        for (int column = edits.keptColumns; column < now.costs.length; column++) {
            Entries added = entries[column - edits.keptColumns];
            solver.addColumn(
                    now.costs[column],
                    now.lower[column],
                    now.upper[column],
                    added.rows().toArray(),
                    added.coefficients().toArray());
        }
        addRows(now, edits.keptRows, solver);
        return true;
    }

    private static void addRows(Snapshot now, int first, LpSolver solver) {
        List<Row> added = new ArrayList<>();
        for (int row = first; row < now.terms.length; row++) {
            added.add(now.row(row, Variable::index));
        }
        solver.addRows(added);
    }

    /** Those in the rows that stay; null if an entry has changed that the solver already has. */
    private Entries @Nullable [] entriesOfNewColumns() {
        Entries[] entries = new Entries[edits.now.costs.length - edits.keptColumns];
        Arrays.setAll(entries, column -> new Entries(new IntArrayList(), new DoubleArrayList()));
        for (int row = 0; row < edits.rows.length; row++) {
            if (edits.rows[row] == Snapshot.GONE) {
                continue;
            }
            int start = edits.startOfNewTerms(row);
            if (start < 0) {
                return null;
            }
            LinearExpression terms = edits.now.terms[edits.rows[row]];
            for (int position = start; position < terms.size(); position++) {
                Entries column = entries[terms.variable(position).index() - edits.keptColumns];
                column.rows().add(edits.rows[row]);
                column.coefficients().add(terms.coefficient(position));
            }
        }
        return entries;
    }

    private boolean changeSides() {
        for (int row = 0; row < edits.rows.length; row++) {
            int line = edits.now.line(edits.rows[row]);
            if (edits.rows[row] != Snapshot.GONE
                    && hasMoved(edits.before.line(row), line)
                    && !solver.setSides(row, edits.now.lower[line], edits.now.upper[line])) {
                return false;
            }
        }
        return true;
    }

    private void changeColumns() {
        Snapshot now = edits.now;
        for (int column = 0; column < edits.columns.length; column++) {
            int present = edits.columns[column];
            if (present != Snapshot.GONE && hasMoved(column, present)) {
                solver.setBounds(column, now.lower[present], now.upper[present]);
            }
            if (present != Snapshot.GONE && edits.before.costs[column] != now.costs[present]) {
                solver.setCost(column, now.costs[present]);
            }
        }
    }

    private boolean hasMoved(int earlierLine, int line) {
        return edits.before.lower[earlierLine] != edits.now.lower[line]
                || edits.before.upper[earlierLine] != edits.now.upper[line];
    }

    private record Entries(IntArrayList rows, DoubleArrayList coefficients) {}
}
