package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** What a file has said so far. The model has to wait, since the last section can still make a column integer. */
final class Draft {
    private final Map<String, DraftRow> rows = new LinkedHashMap<>();
    private final Map<String, DraftColumn> columns = new LinkedHashMap<>();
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

    DraftColumn columnOrNew(String columnName) {
        DraftColumn column = columns.get(columnName);
        if (column == null) {
            column = new DraftColumn(columnName, columns.size());
            columns.put(columnName, column);
        }
        return column;
    }

    boolean hasColumn(String columnName) {
        return columns.containsKey(columnName);
    }

    /** The column that a field names. */
    DraftColumn column(Fields line, int field) throws InputException {
        DraftColumn column = columns.get(line.text(field));
        if (column == null) {
            throw line.error("column " + quote(line.text(field)) + " is not declared in COLUMNS");
        }
        return column;
    }

    Model toModel(TextSource source) throws InputException {
        Model model = new Model(name);
        for (DraftColumn column : columns.values()) {
            column.addTo(model, source);
        }
        model.optimize(sense, objective(model, source));
        for (DraftRow row : rows.values()) {
            row.addTo(model);
        }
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
