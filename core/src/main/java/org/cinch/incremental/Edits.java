package org.cinch.incremental;

import org.cinch.model.LinearConstraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.postsolve.Numbering;

/**
 * What has become of an earlier snapshot in the model as it is now. A model appends what is new, and removals keep the
 * order, so the lines that stay come first in both.
 */
record Edits(Snapshot before, Snapshot now, Numbering columns, Numbering rows) {
    Edits(Snapshot before, Snapshot now) {
        this(before, now, new Numbering(), new Numbering());
        for (Variable variable : before.variables) {
            columns.add(variable.index() >= 0);
        }
        for (LinearConstraint row : before.rows) {
            rows.add(rows.count() < now.rows.size() && row.equals(now.rows.get(rows.count())));
        }
    }

    /**
     * Where the terms of new variables begin in a row that has stayed, or a negative number if its coefficient of a
     * variable that has stayed has changed.
     */
    int startOfNewTerms(int row) {
        LinearExpression old = before.terms[rows.earlier(row)];
        LinearExpression terms = now.terms[row];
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
        return next < terms.size() && terms.variable(next).index() < columns.count() ? -1 : next;
    }

    /**
     * Whether each solution now, without the new variables and with the removed ones at zero, was one before. Of other
     * constraints than rows that is never known: a callback may have changed its mind, or a pricer may add columns.
     */
    boolean onlyRestrict() {
        if (!before.linear || !now.linear || rows.count() < rows.earlierCount()) {
            return false;
        }
        for (int column = 0; column < columns.earlierCount(); column++) {
            int present = columns.later(column);
            boolean restricted = present < 0
                    ? before.lower[column] <= 0 && before.upper[column] >= 0
                    : isNoWider(column, present) && (now.integers.get(present) || !before.integers.get(column));
            if (!restricted) {
                return false;
            }
        }
        for (int row = 0; row < rows.count(); row++) {
            if (!isNoWider(before.line(row), now.line(row)) || startOfNewTerms(row) != now.terms[row].size()) {
                return false;
            }
        }
        return true;
    }

    /** Whether each such solution also has the objective value that it had. */
    boolean keepObjective() {
        double[] expected = columns.gather(before.costs, new double[now.costs.length]);
        for (int column = 0; column < expected.length; column++) {
            if (expected[column] != now.costs[column]) {
                return false;
            }
        }
        return before.offset == now.offset;
    }

    private boolean isNoWider(int earlierLine, int line) {
        return now.lower[line] >= before.lower[earlierLine] && now.upper[line] <= before.upper[earlierLine];
    }
}
