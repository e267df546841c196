package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import java.util.List;
import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftColumn;
import org.cinch.mip.draft.Numeral;

/** Lines of the form {@code type [set] column [value]}. */
final class BoundsSection implements Section {
    private enum Type {
        UP,
        LO,
        FX,
        UI,
        LI,
        FR,
        MI,
        PL,
        BV,
        SC,
        SI;

        boolean setsLowerToValue() {
            return this == LO || this == LI || this == FX;
        }

        boolean setsUpperToValue() {
            return this == UP || this == UI || this == FX || this == SC || this == SI;
        }
    }

    private static final List<Type> TYPES = List.of(Type.values());

    private final Draft draft;
    private final FirstSet firstSet = new FirstSet(Header.BOUNDS);

    BoundsSection(Draft draft) {
        this.draft = draft;
    }

    @Override
    public void read(Fields line) throws InputException {
        Type type = type(line);
        boolean needsValue = type.setsLowerToValue() || type.setsUpperToValue();
        if (line.count() < (needsValue ? 3 : 2) || line.count() > 4) {
            throw line.expected("a bound's type, set, column and value");
        }
        // Some writers give a value to the types that need none.
        boolean hasValue = needsValue || line.count() == 4 || (line.count() == 3 && namesColumnFirst(line));
        int columnField = line.count() - (hasValue ? 2 : 1);
        if (draft.hasBlanksInColumnNames() && !line.isSplitAtFixedColumns()) {
            // What looks like a new column may be part of a name, so the fixed columns get their turn first.
            draft.column(line, columnField);
        }
        Numeral bound = hasValue ? line.limit(columnField + 1) : Numeral.ZERO;
        double value = bound.value();
        if (Double.isInfinite(value) && (value > 0 ? type.setsLowerToValue() : type.setsUpperToValue())) {
            throw line.error("column " + quote(line.text(columnField)) + " can't have the infinite " + type + " bound "
                    + quote(line.text(columnField + 1)));
        }
        if (columnField == 1 || firstSet.includes(line, 1)) {
            apply(type, draft.columnOrUnused(line, columnField), bound, line.lineNumber());
        }
    }

    private boolean namesColumnFirst(Fields line) throws InputException {
        return !draft.hasColumn(line.text(2)) && (draft.hasColumn(line.text(1)) || line.isNumeric(2));
    }

    private static void apply(Type type, DraftColumn column, Numeral value, long line) {
        if (type.setsLowerToValue()) {
            column.setLower(value);
        } else if (type == Type.FR || type == Type.MI) {
            column.setLower(Numeral.MINUS_INFINITY);
        } else if (type == Type.BV) {
            column.setLower(Numeral.ZERO);
        }
        if (type.setsUpperToValue()) {
            column.setUpper(value, line);
        } else if (type == Type.FR || type == Type.PL) {
            column.setUpper(Numeral.INFINITY, line);
        } else if (type == Type.BV) {
            column.setUpper(Numeral.ONE, line);
        }
        if (type == Type.UI || type == Type.LI || type == Type.BV || type == Type.SI) {
            column.makeInteger();
        }
        if (type == Type.SC || type == Type.SI) {
            column.makeSemiContinuous();
        }
    }

    private static Type type(Fields line) throws InputException {
        for (Type type : TYPES) {
            if (line.is(0, type.name())) {
                return type;
            }
        }
        throw line.error("unknown bound type " + quote(line.text(0)) + "; the types are " + TYPES);
    }
}
