package org.cinch.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.lp.BasisStatus;
import org.cinch.lp.LpSolver;
import org.cinch.numerics.Row;

/** The rows of the LP, kept in step with the solver's: the permanent ones first, then cuts and local rows. */
final class LpRows {
    /** A cut that has been slack in this many solves in a row is stale. */
    private static final int STALE_AGE = 5;

    /** Changing the rows costs a factorisation, so stale cuts leave together, once they are this share of all rows. */
    private static final double STALE_SHARE = 0.05;

    private final LpSolver solver;
    private final List<LpRow> rows = new ArrayList<>();
    private int permanentCount;

    LpRows(LpSolver solver, List<Row> permanent) {
        this.solver = solver;
        List<LpRow> wrapped = new ArrayList<>();
        for (Row row : permanent) {
            wrapped.add(new LpRow(row, LpRow.GLOBAL, false));
        }
        add(wrapped);
        permanentCount = rows.size();
    }

    List<LpRow> all() {
        return rows;
    }

    int permanentCount() {
        return permanentCount;
    }

    /** Adds those of the rows that are not in the LP yet. */
    void add(List<LpRow> wanted) {
        List<Row> added = new ArrayList<>();
        for (LpRow row : wanted) {
            row.age = 0;
            if (!row.isInLp()) {
                row.position = rows.size();
                rows.add(row);
                added.add(row.row());
            }
        }
        if (!added.isEmpty()) {
            solver.addRows(added);
        }
    }

    void age() {
        for (int index = permanentCount; index < rows.size(); index++) {
            LpRow row = rows.get(index);
            row.age = solver.rowStatus(index) == BasisStatus.BASIC ? row.age + 1 : 0;
        }
    }

    /** Removes the cuts that have been slack for at least so many solves. Returns whether there were any. */
    boolean removeSlack(int age) {
        return removeIf(row -> row.isRemovable() && row.age >= age);
    }

    void removeStale() {
        int stale = 0;
        for (int index = permanentCount; index < rows.size(); index++) {
            stale += rows.get(index).isRemovable() && rows.get(index).age >= STALE_AGE ? 1 : 0;
        }
        if (stale > STALE_SHARE * rows.size()) {
            removeSlack(STALE_AGE);
        }
    }

    /** Removes the local rows of nodes below a depth. */
    void removeDeeperThan(int depth) {
        removeIf(row -> row.depth() > depth);
    }

    private boolean removeIf(Predicate<LpRow> doomed) {
        int kept = permanentCount;
        for (int index = permanentCount; index < rows.size(); index++) {
            LpRow row = rows.get(index);
            row.position = doomed.test(row) ? LpRow.ABSENT : kept++;
        }
        if (kept == rows.size()) {
            return false;
        }
        solver.removeRows(index -> !rows.get(index).isInLp());
        rows.removeIf(row -> !row.isInLp());
        return true;
    }
}
