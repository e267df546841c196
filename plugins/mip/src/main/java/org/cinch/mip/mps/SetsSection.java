package org.cinch.mip.mps;

import org.cinch.format.InputException;
import org.cinch.mip.draft.DraftSet;
import org.jspecify.annotations.Nullable;

/** Special ordered sets: a line {@code type [SOS] [set] [priority]}, then lines {@code [set] column weight}. */
final class SetsSection implements Section {
    private final Draft draft;
    private @Nullable DraftSet set;

    SetsSection(Draft draft) {
        this.draft = draft;
    }

    @Override
    public void read(Fields line) throws InputException {
        line.splitAtLastColon();
        int weightField = line.count() - 1;
        boolean member = set != null
                && line.isNumeric(weightField)
                && (weightField == 1 || (weightField == 2 && line.text(0).equals(set.name())));
        if ((line.is(0, "S1") || line.is(0, "S2")) && !(member && draft.hasColumn(line.text(weightField - 1)))) {
            int nameField = line.count() > 2 && line.is(1, "SOS") ? 2 : 1;
            String name = nameField < line.count() ? line.text(nameField) : null;
            set = draft.columns().addSet(name, line.is(0, "S1") ? 1 : 2, line.lineNumber());
        } else if (member && set != null) {
            set.add(
                    draft.column(line, weightField - 1),
                    line.coefficient(weightField).value());
        } else {
            throw line.expected("a set's type, S1 or S2, or a column and its weight");
        }
    }
}
