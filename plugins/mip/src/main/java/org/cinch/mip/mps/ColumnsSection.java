package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.Numeral;

/** Lines of the form {@code column row value [row value]}, and the markers around integer columns. */
final class ColumnsSection implements Section {
    private final Draft draft;
    private final boolean refusesRepeats;
    private boolean betweenMarkers;

    ColumnsSection(Draft draft, boolean refusesRepeats) {
        this.draft = draft;
        this.refusesRepeats = refusesRepeats;
    }

    @Override
    public void read(Fields line) throws InputException {
        int last = line.count() - 1;
        if (last >= 1 && line.is(last - 1, "'MARKER'")) {
            readMarker(line, last);
        } else if (last == 2 && line.is(1, "MARKER") && (line.is(2, "INTORG") || line.is(2, "INTEND"))) {
            betweenMarkers = line.is(2, "INTORG");
        } else if (last == 2 || last == 4) {
            readEntries(line);
        } else {
            throw line.expected("a column and one or two pairs of a row and a number");
        }
    }

    private void readMarker(Fields line, int field) throws InputException {
        if (line.is(field, "'SOSORG'") || line.is(field, "'SOSEND'")) {
            throw line.error("marker " + line.text(field) + " is not supported (list the set in an SOS section)");
        } else if (!line.is(field, "'INTORG'") && !line.is(field, "'INTEND'")) {
            throw line.expected("the marker 'INTORG' or 'INTEND'");
        }
        betweenMarkers = line.is(field, "'INTORG'");
    }

    private void readEntries(Fields line) throws InputException {
        DraftRow firstRow = draft.row(line, 1);
        Numeral firstValue = line.coefficient(2);
        DraftRow secondRow = line.count() > 3 ? draft.row(line, 3) : null;
        Numeral secondValue = secondRow != null ? line.coefficient(4) : Numeral.ZERO;

        DraftColumn column = draft.columnOrNew(line, 0);
        if (betweenMarkers) {
            column.makeInteger();
        }
        addEntry(line, column, firstRow, firstValue);
        if (secondRow != null) {
            addEntry(line, column, secondRow, secondValue);
        }
    }

    private void addEntry(Fields line, DraftColumn column, DraftRow row, Numeral value) throws InputException {
        if (!draft.addEntry(row, column, value)) {
            String repeat = "column " + quote(column.name()) + " is in row " + quote(row.name()) + " twice";
            if (refusesRepeats) {
                throw line.error(repeat + "; do two variables have the same name?");
            }
            line.warn(repeat + "; adding up");
        }
    }
}
