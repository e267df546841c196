package org.cinch.ampl.nl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** All that an .nl file says, in its own numbering. It has everything that its header declares. */
public final class NlFile {
    public final Header header;
    public final Intervals bounds = new Intervals();
    public final Intervals sides = new Intervals();
    public final Functions rows = new Functions();
    public final Functions objectives = new Functions();
    public final IntHashSet maximized = new IntHashSet();

    /** By their numbers, and in an order in which each uses only earlier ones. */
    public final Map<Integer, NlExpression> definitions = new LinkedHashMap<>();

    public final IntDoubleHashMap start = new IntDoubleHashMap();

    final Map<String, IntDoubleHashMap> variableSuffixes = new HashMap<>();
    final Map<String, IntDoubleHashMap> rowSuffixes = new HashMap<>();

    NlFile(Header header) {
        this.header = header;
    }

    /** A value for each variable, which is zero unless the file gives another. */
    public IntDoubleHashMap variableSuffix(String name) {
        return variableSuffixes.getOrDefault(name, new IntDoubleHashMap());
    }

    /** The same for each row. */
    public IntDoubleHashMap rowSuffix(String name) {
        return rowSuffixes.getOrDefault(name, new IntDoubleHashMap());
    }
}
