package org.cinch.ampl.nl;

import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** The rows or the objectives of a file. Each is the sum of a formula and a linear part, which come separately. */
public final class Functions {
    final IntObjectHashMap<Formula> formulas = new IntObjectHashMap<>();
    final IntObjectHashMap<Entries> linearParts = new IntObjectHashMap<>();
    long entryCount;

    Functions() {}

    public Formula formula(int index) {
        return formulas.get(index);
    }

    public Entries linearPart(int index) {
        return linearParts.getIfAbsent(index, Entries::new);
    }
}
