package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import java.util.LinkedHashMap;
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
    private final Map<String, DraftRow> rows = new LinkedHashMap<>();
    private final DraftColumns columns = new DraftColumns();
    private String name = "unnamed";
    private Sense sense = Sense.MINIMIZE;
    private @Nullable String objectiveName;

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
        if (rows.putIfAbsent(rowName, new DraftRow(rowName, type)) != null) {
            return false;
        }
        if (type == DraftRow.Type.FREE && objectiveName == null) {
            objectiveName = rowName;
        }
        return true;
    }

    /** The row that a field names. */
    DraftRow row(Fields line, int field) throws InputException {
        DraftRow row = rows.get(line.text(field));
        if (row == null) {
            throw line.error("row " + quote(line.text(field)) + " is not declared in ROWS");
        }
        return row;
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
        model.optimize(sense, objective(model, source));
        for (DraftRow row : rows.values()) {
            row.addTo(model, source);
        }
        columns.addDisjunctions(model, source);
        return model;
    }

    private LinearExpression objective(Model model, TextSource source) throws InputException {
        if (objectiveName == null) {
            return LinearExpression.sum();
        }
        DraftRow row = rows.get(objectiveName);
        if (row == null || row.type() != DraftRow.Type.FREE) {
            throw source.error("OBJNAME gives " + quote(objectiveName) + ", which is not a row of type N");
        }
        return row.asObjective(model);
    }
}
