package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** What a file has said so far. The model has to wait, since the last section can still make a column integer. */
final class Draft {
    private final RowIndex rows = new RowIndex();
    private final Numerals numerals;
    private final Entries entries;
    private final DraftColumns columns = new DraftColumns();
    private String name = "unnamed";
    private Sense sense = Sense.MINIMIZE;
    private @Nullable String objectiveName;

    /** A column's entries mostly stand together, so the last one is tried before the hash table. */
    private @Nullable DraftColumn lastColumn;

    private byte[] lastSpelling = {};
    private boolean hasBlanksInColumnNames;

    Draft(Numerals numerals) {
        this.numerals = numerals;
        this.entries = new Entries(numerals);
    }

    void setName(String newName) {
        name = newName;
    }

    void setSense(Sense newSense) {
        sense = newSense;
    }

    void setObjectiveName(String newName) {
        objectiveName = newName;
    }

    /** Returns false if the name is taken. */
    boolean addRow(Fields line, int field, DraftRow.Type type) throws InputException {
        DraftRow row = rows.add(line, field, type);
        if (row != null && type == DraftRow.Type.FREE && objectiveName == null) {
            objectiveName = row.name();
        }
        return row != null;
    }

    /** The row that a field names. */
    DraftRow row(Fields line, int field) throws InputException {
        DraftRow row = rows.find(line, field);
        if (row == null) {
            throw line.error("row " + quote(line.text(field)) + " is not declared in ROWS");
        }
        return row;
    }

    /** Returns false if the row's last entry was in the same column, in which case the two add up. */
    boolean addEntry(DraftRow row, DraftColumn column, Numeral coefficient) {
        entries.add(row.index(), column.index(), coefficient);
        return row.noteEntry(column);
    }

    DraftColumn columnOrNew(Fields line, int field) throws InputException {
        if (lastColumn == null || !line.spells(field, lastSpelling)) {
            lastColumn = columns.findOrAdd(line.text(field), line.lineNumber());
            lastSpelling = line.spelling(field);
            hasBlanksInColumnNames |= lastColumn.name().indexOf(' ') >= 0;
        }
        return lastColumn;
    }

    DraftColumns columns() {
        return columns;
    }

    boolean hasBlanksInColumnNames() {
        return hasBlanksInColumnNames;
    }

    boolean hasColumn(String columnName) {
        return columns.find(columnName) != null;
    }

    /** The column that a field names, which is new if COLUMNS has left it out for having no entries. */
    DraftColumn columnOrUnused(Fields line, int field) throws InputException {
        return columns.findOrAddUnused(line.text(field), line.source(), line.lineNumber());
    }

    /** The column that a field names. */
    DraftColumn column(Fields line, int field) throws InputException {
        DraftColumn column = columns.find(line.text(field));
        if (column == null) {
            throw line.error("column " + quote(line.text(field)) + " is not declared in COLUMNS");
        }
        return column;
    }

    Model toModel(TextSource source) throws InputException {
        for (DraftColumn column : columns.all()) {
            if (column.isIntegerWithoutBounds()) {
                column.makeBinary();
            } else if (column.hasOnlyNegativeUpper()) {
                column.setLower(Numeral.MINUS_INFINITY);
                column.warnOfNegativeUpper(source, "taking -infinity, not 0");
            }
        }
        Model model = columns.newModel(name, source);
        Entries.ByRow matrix = entries.byRow(rows.all(), model.variables());
        DraftRow objective = objectiveRow();
        if (objective == null && objectiveName != null) {
            throw source.error("OBJNAME gives " + quote(objectiveName) + ", which is not a row of type N");
        }
        for (DraftRow row : rows.all()) {
            row.addTo(model, matrix.terms(row), numerals, source);
        }
        columns.addDisjunctions(model, source);
        if (objective == null) {
            model.optimize(sense, LinearExpression.sum());
        } else {
            objective.optimize(model, sense, matrix.terms(objective));
        }
        return numerals.mark(model);
    }

    /** Null if there is no row of type N, or none of the name that OBJNAME gives. */
    @Nullable
    DraftRow objectiveRow() {
        for (DraftRow row : rows.all()) {
            if (row.type() == DraftRow.Type.FREE && row.name().equals(objectiveName)) {
                return row;
            }
        }
        return null;
    }
}
