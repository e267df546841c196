package org.cinch.mip.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import org.jspecify.annotations.Nullable;

/** A file's columns, in the order of their first mention, and the sets and gates over them. */
public final class DraftColumns {
    private final Map<String, DraftColumn> byName = new HashMap<>();
    private final List<DraftColumn> columns = new ArrayList<>();
    private final List<DraftSet> sets = new ArrayList<>();
    private final List<DraftGate> gates = new ArrayList<>();

    public @Nullable DraftColumn find(String name) {
        return byName.get(name);
    }

    public DraftColumn findOrAdd(String name, long line) {
        DraftColumn column = byName.get(name);
        if (column == null) {
            column = new DraftColumn(name, columns.size(), line);
            byName.put(name, column);
            columns.add(column);
        }
        return column;
    }

    /** Writers declare unused variables by their bounds or types alone, so a new name is doubtful but not wrong. */
    public DraftColumn findOrAddUnused(String name, TextSource source, long line) {
        if (find(name) == null) {
            source.warn(
                    line,
                    "variable " + Diagnostic.quote(name) + " is in no row and not in the objective; is it misspelt?");
        }
        return findOrAdd(name, line);
    }

    public List<DraftColumn> all() {
        return columns;
    }

    /** Opens a set of type 1 or 2. */
    public DraftSet addSet(@Nullable String name, int type, long line) {
        DraftSet set = new DraftSet(name == null ? "sos" + sets.size() : name, type, line);
        sets.add(set);
        return set;
    }

    /** Opens an AND or an OR. */
    public DraftGate addGate(@Nullable String name, boolean conjunction, long line) {
        DraftGate gate = new DraftGate(name == null ? "gate" + gates.size() : name, conjunction, line);
        gates.add(gate);
        return gate;
    }

    /** A model with a variable for each column, and nothing else. */
    public Model newModel(String name, TextSource source) throws InputException {
        Model model = new Model(name);
        for (DraftColumn column : columns) {
            column.addVariable(model);
        }
        if (!source.isAllAscii()) {
            LookAlikes.check(columns, source);
        }
        return model;
    }

    /** Adds the sets, gates and semi-continuous intervals. They follow the rows, which so keep their positions. */
    public void addDisjunctions(Model model, TextSource source) throws InputException {
        for (DraftSet set : sets) {
            set.addTo(model, source);
        }
        for (DraftGate gate : gates) {
            gate.addTo(model, source);
        }
        for (DraftColumn column : columns) {
            column.addSemiContinuity(model);
        }
    }
}
