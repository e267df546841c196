package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** What a file has said so far. The model has to wait, since the last section can still make a column integer. */
final class Draft {
    private final Map<String, DraftRow> rowsByName = new HashMap<>();
    private final List<DraftRow> rows = new ArrayList<>();
    private final Entries entries = new Entries();
    private final DraftColumns columns = new DraftColumns();
    private String name = "unnamed";
    private Sense sense = Sense.MINIMIZE;
    private @Nullable String objectiveName;

    /** Files mostly name rows and columns in order, so the last one or the next is tried before the hash table. */
    private int lastRow;

    private int lastColumn;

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
    boolean addRow(String rowName, DraftRow.Type type) {
        DraftRow row = new DraftRow(rowName, type, rows.size());
        if (rowsByName.putIfAbsent(rowName, row) != null) {
            return false;
        }
        rows.add(row);
        if (type == DraftRow.Type.FREE && objectiveName == null) {
            objectiveName = rowName;
        }
        return true;
    }

    /** The row that a field names. */
    DraftRow row(Fields line, int field) throws InputException {
        if (lastRow + 1 < rows.size()
                && line.spells(field, rows.get(lastRow + 1).name())) {
            return rows.get(++lastRow);
        }
        DraftRow row = rowsByName.get(line.text(field));
        if (row == null) {
            throw line.error("row " + quote(line.text(field)) + " is not declared in ROWS");
        }
        lastRow = row.index();
        return row;
    }

    /** Returns false if the row's last entry was in the same column, in which case the two add up. */
    boolean addEntry(DraftRow row, DraftColumn column, double coefficient) {
        entries.add(row.index(), column.index(), coefficient);
        return row.noteEntry(column);
    }

    DraftColumn columnOrNew(Fields line, int field) throws InputException {
        List<DraftColumn> all = columns.all();
        if (all.isEmpty() || !line.spells(field, all.get(lastColumn).name())) {
            lastColumn = columns.findOrAdd(line.text(field)).index();
        }
        return all.get(lastColumn);
    }

    DraftColumns columns() {
        return columns;
    }

    boolean hasColumn(String columnName) {
        return columns.find(columnName) != null;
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
            }
        }
        Model model = columns.newModel(name, source);
        LinearExpression[] terms = entries.byRow(rows.size(), model.variables());
        model.optimize(sense, objective(terms, source));
        for (DraftRow row : rows) {
            row.addTo(model, terms[row.index()], source);
        }
        columns.addDisjunctions(model, source);
        return model;
    }

    private LinearExpression objective(LinearExpression[] terms, TextSource source) throws InputException {
        if (objectiveName == null) {
            return LinearExpression.sum();
        }
        DraftRow row = rowsByName.get(objectiveName);
        if (row == null || row.type() != DraftRow.Type.FREE) {
            throw source.error("OBJNAME gives " + quote(objectiveName) + ", which is not a row of type N");
        }
        return row.asObjective(terms[row.index()]);
    }
}
