package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftSwitch;

/** Lines of the form {@code IF row column value}: the row has to hold only if the column has that value. */
record IndicatorsSection(Draft draft) implements Section {
    @Override
    public void read(Fields line) throws InputException {
        if (line.is(0, "IFF") || line.is(0, "FI")) {
            throw line.error("indicators of type " + line.text(0) + " are not supported; only IF is");
        } else if (line.count() != 4
                || !line.is(0, "IF")
                || (line.limit(3).value() != 0 && line.limit(3).value() != 1)) {
            throw line.expected("IF, a row, a column, and 0 or 1");
        }
        DraftRow row = draft.row(line, 1);
        if (!row.setSwitch(new DraftSwitch(draft.column(line, 2), line.limit(3).value() == 1, line.lineNumber()))) {
            throw line.error("row " + quote(row.name()) + " is of type N, or has an indicator already");
        }
    }
}
