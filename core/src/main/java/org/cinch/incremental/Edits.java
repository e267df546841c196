package org.cinch.incremental;

import org.cinch.model.LinearExpression;

/**
 * What has become of an earlier snapshot in the model as it is now. A model appends what is new, and removals keep the
 * order, so the lines that stay come first in both.
 */
final class Edits {
    final Snapshot before;
    final Snapshot now;

    /** By the earlier index: the present one, or {@link Snapshot#GONE}. */
    final int[] columns;

    final int[] rows;
    final int keptColumns;
    final int keptRows;

    Edits(Snapshot before, Snapshot now) {
        this.before = before;
        this.now = now;
        columns = new int[before.variables.size()];
        int kept = 0;
        for (int column = 0; column < columns.length; column++) {
            columns[column] = before.variables.get(column).index() < 0 ? Snapshot.GONE : kept++;
        }
        keptColumns = kept;
        rows = new int[before.rows.size()];
        kept = 0;
        for (int row = 0; row < rows.length; row++) {
            boolean stays = kept < now.rows.size() && before.rows.get(row).equals(now.rows.get(kept));
            rows[row] = stays ? kept++ : Snapshot.GONE;
        }
        keptRows = kept;
    }

    /**
     * Where the terms of new variables begin in a row that stays, or a negative number if its coefficient of a variable
     * that stays has changed.
     */
    int startOfNewTerms(int row) {
        LinearExpression old = before.terms[row];
        LinearExpression terms = now.terms[rows[row]];
        if (old.equals(terms)) {
            return terms.size();
        }
        int next = 0;
        for (int position = 0; position < old.size(); position++) {
            if (old.variable(position).index() >= 0) {
                if (next == terms.size()
                        || !terms.variable(next).equals(old.variable(position))
                        || terms.coefficient(next) != old.coefficient(position)) {
                    return -1;
                }
                next++;
            }
        }
        return next < terms.size() && terms.variable(next).index() < keptColumns ? -1 : next;
    }

    /**
     * Whether each solution now, without the new variables and with the removed ones at zero, was one before. Of other
     * constraints than rows that is never known: a callback may have changed its mind, or a pricer may add columns.
     */
    boolean onlyRestrict() {
        if (!before.linear || !now.linear) {
            return false;
        }
        for (int column = 0; column < columns.length; column++) {
            boolean restricted = columns[column] == Snapshot.GONE
                    ? before.lower[column] <= 0 && before.upper[column] >= 0
                    : isNoWider(column, columns[column])
                            && (now.integers.get(columns[column]) || !before.integers.get(column));
            if (!restricted) {
                return false;
            }
        }
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] == Snapshot.GONE
                    || !isNoWider(before.line(row), now.line(rows[row]))
                    || startOfNewTerms(row) != now.terms[rows[row]].size()) {
                return false;
            }
        }
        return true;
    }

    /** Whether each such solution also has the objective value that it had. */
    boolean keepObjective() {
        double[] expected = new double[now.costs.length];
        carry(before.costs, expected);
        for (int column = 0; column < expected.length; column++) {
            if (expected[column] != now.costs[column]) {
                return false;
            }
        }
        return before.offset == now.offset;
    }

    /** Copies what is known of each column that stays to its present place. */
    void carry(double[] byEarlierColumn, double[] target) {
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] != Snapshot.GONE) {
                target[columns[column]] = byEarlierColumn[column];
            }
        }
    }

    private boolean isNoWider(int earlierLine, int line) {
        return now.lower[line] >= before.lower[earlierLine] && now.upper[line] <= before.upper[earlierLine];
    }
}
