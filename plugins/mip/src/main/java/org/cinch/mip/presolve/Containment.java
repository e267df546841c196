package org.cinch.mip.presolve;

import java.util.ArrayList;
import java.util.List;
import org.cinch.numerics.SparseVector;
import org.cinch.presolve.MatrixColumn;
import org.cinch.presolve.MatrixRow;
import org.cinch.presolve.Presolving;

/** Finds the rows that contain all columns of a given row, or all but one, by way of its shortest columns. */
final class Containment {
    private final Allowance allowance;

    /** For each row, a bit for each of its columns. It is only a filter, so it may be out of date. */
    private final long[] signatures;

    private final int[] lastSeen;
    private final SparseVector terms;

    Containment(Presolving presolving, Allowance allowance) {
        this.allowance = allowance;
        signatures = new long[presolving.rows().size()];
        lastSeen = new int[signatures.length];
        terms = new SparseVector(presolving.columns().size());
        for (MatrixRow row : presolving.rows()) {
            for (int position = 0; position < row.size(); position++) {
                signatures[row.index()] |= 1L << row.column(position).index();
            }
        }
    }

    /** The other rows that lack at most one, or else none, of the row's columns. Each row may be asked about once. */
    List<MatrixRow> around(MatrixRow row, boolean mayLackOne) {
        terms.clear();
        for (int position = 0; position < row.size(); position++) {
            terms.set(row.column(position).index(), row.coefficient(position));
        }
        allowance.spend(row.size());
        List<MatrixRow> found = new ArrayList<>();
        int mark = row.index() + 1;
        lastSeen[row.index()] = mark;
        int lacking = mayLackOne ? 1 : 0;
        int shortest = -1;
        for (int round = 0; round <= lacking; round++) {
            shortest = shortestColumn(row, shortest);
            MatrixColumn column = row.column(shortest);
            allowance.spend(column.size() / 2);
            for (int entry = 0; entry < column.size(); entry++) {
                MatrixRow other = column.row(entry);
                if (Long.bitCount(signatures[row.index()] & ~signatures[other.index()]) <= lacking
                        && other.size() >= row.size() - lacking
                        && lastSeen[other.index()] != mark
                        && allowance.lasts()) {
                    lastSeen[other.index()] = mark;
                    if (shared(other) >= row.size() - lacking) {
                        found.add(other);
                    }
                }
            }
        }
        return found;
    }

    /** A column's coefficient in the row that was last asked about. */
    double coefficient(MatrixColumn column) {
        return terms.get(column.index());
    }

    private int shared(MatrixRow other) {
        allowance.spend(other.size());
        int shared = 0;
        for (int position = 0; position < other.size(); position++) {
            shared += coefficient(other.column(position)) != 0 ? 1 : 0;
        }
        return shared;
    }

    private static int shortestColumn(MatrixRow row, int except) {
        int best = except == 0 ? 1 : 0;
        for (int position = 0; position < row.size(); position++) {
            if (position != except
                    && row.column(position).size() < row.column(best).size()) {
                best = position;
            }
        }
        return best;
    }
}
