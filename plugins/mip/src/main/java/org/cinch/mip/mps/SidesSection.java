package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.Numeral;

/** The lines of RHS and of RANGES, which both have the form {@code [set] row value [row value]}. */
final class SidesSection implements Section {
    private final Draft draft;
    private final Header header;
    private final FirstSet firstSet;

    private SidesSection(Draft draft, Header header) {
        this.draft = draft;
        this.header = header;
        this.firstSet = new FirstSet(header);
    }

    static Section rightHandSides(Draft draft) {
        return new SidesSection(draft, Header.RHS);
    }

    static Section ranges(Draft draft) {
        return new SidesSection(draft, Header.RANGES);
    }

    @Override
    public void read(Fields line) throws InputException {
        if (line.count() < 2 || line.count() > 5) {
            throw line.expected("a set's name and one or two pairs of a row and a number");
        }
        int first = line.count() % 2;
        boolean twoPairs = line.count() > 3;
        DraftRow firstRow = draft.row(line, first);
        Numeral firstValue = value(line, first + 1, firstRow);
        DraftRow secondRow = twoPairs ? draft.row(line, first + 2) : firstRow;
        Numeral secondValue = twoPairs ? value(line, first + 3, secondRow) : Numeral.ZERO;
        if (first == 0 || firstSet.includes(line, 0)) {
            apply(line, firstRow, firstValue);
            if (twoPairs) {
                apply(line, secondRow, secondValue);
            }
        }
    }

    private Numeral value(Fields line, int field, DraftRow row) throws InputException {
        Numeral value = line.limit(field);
        if (header == Header.RHS && !row.allowsRightHandSide(value.value())) {
            throw line.error("row " + quote(row.name()) + " can't have the infinite side " + quote(line.text(field)));
        }
        return value;
    }

    private void apply(Fields line, DraftRow row, Numeral value) {
        if (row.isIn(header)) {
            line.warn("row " + quote(row.name()) + " is in " + header + " twice; taking the later value");
        }
        if (header == Header.RHS) {
            row.setRightHandSide(value);
        } else if (row.type() == DraftRow.Type.FREE) {
            line.warn("row " + quote(row.name()) + " is of type N, so its range has no effect");
        } else {
            row.setRange(value);
        }
    }
}
