package org.cinch.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model's variables by name. Hashing the names would be much of the time to build a large model, so those of a
 * series, which differ from each other by their numbers, wait until a look-up or a name with the same stem needs them.
 */
final class VariableNames {
    /** How the name of a variable begins that was given none. */
    static final String UNNAMED = "_x";

    private final Map<String, Variable> hashed = new HashMap<>();
    private final List<Variable> waiting = new ArrayList<>();

    /** The series that alone has names with a stem; this object if others have too. */
    private final Map<String, Object> seriesByStem = new HashMap<>();

    private @Nullable Object undisputed;

    /**
     * Returns false if the name is taken.
     *
     * @param series identifies names that have one stem and can't be equal, if this is one of them
     */
    boolean add(Variable variable, @Nullable Object series) {
        if (series == null || !series.equals(undisputed)) {
            String stem = stem(variable.name());
            if (stem == null || !claim(stem, series)) {
                return hashed.putIfAbsent(variable.name(), variable) == null;
            }
        }
        return waiting.add(variable);
    }

    /** The name, with underscores added if one that was given is the same. It must be no array's. */
    String unused(String wanted) {
        return hashed.containsKey(wanted) ? unused(wanted + "_") : wanted;
    }

    /** Solves that run at once may all call this. */
    synchronized @Nullable Variable get(String name) {
        hashWaiting();
        return hashed.get(name);
    }

    void remove(Variable variable) {
        hashWaiting();
        hashed.remove(variable.name());
    }

    private boolean claim(String stem, @Nullable Object series) {
        Object claimant = series == null ? this : series;
        boolean alone =
                !equals(seriesByStem.merge(stem, claimant, (first, second) -> first.equals(second) ? first : this));
        undisputed = alone ? series : null;
        if (!alone) {
            hashWaiting();
        }
        return alone;
    }

    private void hashWaiting() {
        waiting.forEach(variable -> hashed.put(variable.name(), variable));
        waiting.clear();
    }

    private static @Nullable String stem(String name) {
        int subscript = name.indexOf('(');
        return subscript >= 0 ? name.substring(0, subscript + 1) : name.startsWith(UNNAMED) ? UNNAMED : null;
    }
}
