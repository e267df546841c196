package org.cinch.mip.mps;

import java.util.ArrayList;
import java.util.List;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The matrix in the file's order. MPS goes by columns, so a list for each row would miss the cache at every entry.
 * These blocks are never copied as they fill up, and are sorted by row once, at the end.
 */
final class Entries {
    private static final int BLOCK_SIZE = 1 << 10;

    private final List<Block> blocks = new ArrayList<>(List.of(new Block()));
    private Block last = blocks.get(0);

    private final Numerals numerals;

    /** The coefficients of all entries, if the reading is exact. */
    private final List<Rational> fractions = new ArrayList<>();

    Entries(Numerals numerals) {
        this.numerals = numerals;
    }

    void add(int row, int column, Numeral coefficient) {
        if (last.size == BLOCK_SIZE) {
            last = new Block();
            blocks.add(last);
        }
        last.rows[last.size] = row;
        last.columns[last.size] = column;
        last.coefficients[last.size++] = coefficient.value();
        if (numerals.isExact()) {
            fractions.add(coefficient.rational());
        }
    }

    /** Sorts the entries by row. They must be all that the rows have counted. */
    ByRow byRow(List<DraftRow> rows, List<Variable> variables) {
        int[] next = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            next[row + 1] = next[row] + rows.get(row).entryCount();
        }
        ByRow sorted = new ByRow(next.clone());
        Variable[] byColumn = variables.toArray(new Variable[0]);
        for (int block = 0; block < blocks.size(); block++) {
            sorted.place(blocks.get(block), block * BLOCK_SIZE, byColumn, next);
        }
        return sorted;
    }

    private static final class Block {
        final int[] rows = new int[BLOCK_SIZE];
        final int[] columns = new int[BLOCK_SIZE];
        final double[] coefficients = new double[BLOCK_SIZE];
        int size;
    }

    final class ByRow {
        private final int[] starts;
        private final Variable[] variables;
        private final double[] coefficients;
        private final Rational @Nullable [] exact;

        private ByRow(int[] starts) {
            this.starts = starts;
            variables = new Variable[starts[starts.length - 1]];
            coefficients = new double[variables.length];
            exact = numerals.isExact() ? new Rational[variables.length] : null;
        }

        LinearExpression terms(DraftRow row) {
            return numerals.terms(coefficients, exact, variables, starts[row.index()], starts[row.index() + 1]);
        }

        private void place(Block block, int firstEntry, Variable[] byColumn, int[] next) {
            for (int entry = 0; entry < block.size; entry++) {
                int place = next[block.rows[entry]]++;
                variables[place] = byColumn[block.columns[entry]];
                coefficients[place] = block.coefficients[entry];
                if (exact != null) {
                    exact[place] = fractions.get(firstEntry + entry);
                }
            }
        }
    }
}
