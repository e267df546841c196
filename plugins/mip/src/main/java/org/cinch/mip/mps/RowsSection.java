package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;

/** Lines of the form {@code type row}. Lazy constraints and user cuts are rows like any other. */
final class RowsSection implements Section {
    private final Draft draft;

    RowsSection(Draft draft) {
        this.draft = draft;
    }

    @Override
    public void read(Fields line) throws InputException {
        if (line.count() == 6 && line.is(0, "N") && line.isNumeric(2)) {
            throw line.error("multiple objectives are not supported");
        } else if (line.count() != 2) {
            throw line.expected("a row's type and name");
        }
        if (!draft.addRow(line, 1, type(line))) {
            throw line.error("row " + quote(line.text(1)) + " is declared twice");
        }
    }

    private static DraftRow.Type type(Fields line) throws InputException {
        if (line.is(0, "L")) {
            return DraftRow.Type.AT_MOST;
        } else if (line.is(0, "G")) {
            return DraftRow.Type.AT_LEAST;
        } else if (line.is(0, "E")) {
            return DraftRow.Type.EQUAL;
        } else if (line.is(0, "N")) {
            return DraftRow.Type.FREE;
        }
        throw line.error("unknown row type " + quote(line.text(0)) + "; the types are N, L, G and E");
    }
}
