package org.cinch.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.lp.LpSolver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Row;
import org.cinch.postsolve.Numbering;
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
        Numbering rows = edits.rows();
        Numbering columns = edits.columns();
        if (rows.count() < rows.earlierCount()) {
            solver.removeRows(row -> rows.later(row) < 0);
        }
        if (columns.count() < columns.earlierCount()) {
            solver.removeColumns(column -> columns.later(column) < 0);
        }
        Snapshot now = edits.now();
        for (int column = columns.count(); column < now.costs.length; column++) {
            Entries added = entries[column - columns.count()];
            solver.addColumn(
                    now.costs[column],
                    now.lower[column],
                    now.upper[column],
                    added.rows().toArray(),
                    added.coefficients().toArray());
        }
        addRows(now, rows.count(), solver);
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
        int firstNew = edits.columns().count();
        Entries[] entries = new Entries[edits.now().costs.length - firstNew];
        Arrays.setAll(entries, column -> new Entries(new IntArrayList(), new DoubleArrayList()));
        for (int row = 0; row < edits.rows().count(); row++) {
            int start = edits.startOfNewTerms(row);
            if (start < 0) {
                return null;
            }
            LinearExpression terms = edits.now().terms[row];
            for (int position = start; position < terms.size(); position++) {
                Entries column = entries[terms.variable(position).index() - firstNew];
                column.rows().add(row);
                column.coefficients().add(terms.coefficient(position));
            }
        }
        return entries;
    }

    private boolean changeSides() {
        Snapshot now = edits.now();
        for (int row = 0; row < edits.rows().count(); row++) {
            int earlier = edits.rows().earlier(row);
            int line = now.line(row);
            if (hasMoved(edits.before().line(earlier), line)
                    && !solver.setSides(earlier, now.lower[line], now.upper[line])) {
                return false;
            }
        }
        return true;
    }

    private void changeColumns() {
        Snapshot now = edits.now();
        for (int column = 0; column < edits.columns().count(); column++) {
            int earlier = edits.columns().earlier(column);
            if (hasMoved(earlier, column)) {
                solver.setBounds(earlier, now.lower[column], now.upper[column]);
            }
            if (edits.before().costs[earlier] != now.costs[column]) {
                solver.setCost(earlier, now.costs[column]);
            }
        }
    }

    private boolean hasMoved(int earlierLine, int line) {
        return edits.before().lower[earlierLine] != edits.now().lower[line]
                || edits.before().upper[earlierLine] != edits.now().upper[line];
    }

    private record Entries(IntArrayList rows, DoubleArrayList coefficients) {}
}
