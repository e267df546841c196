package org.cinch.ampl.translation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cinch.ampl.nl.NlFile;
import org.cinch.mip.constraint.Sos;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;

/**
 * The special ordered sets in a file's suffixes. A modeller states them by {@code sosno}, which is negative for type 2,
 * and the weights {@code ref}. AMPL states those of its piecewise-linear terms by the bits of {@code sos}, and the
 * weights {@code sosref}; it marks the binaries and rows that stand in for them with solvers that have no sets.
 */
final class OrderedSets {
    private static final int TYPE_TWO = 1;
    private static final int STAND_IN = 2;
    private static final int FLAG_BITS = 4;

    private final NlFile file;
    private final IntDoubleHashMap variableBits;
    private final IntDoubleHashMap rowBits;

    OrderedSets(NlFile file) {
        this.file = file;
        variableBits = file.variableSuffix("sos");
        rowBits = variableBits.isEmpty() ? variableBits : file.rowSuffix("sos");
    }

    boolean replacesVariable(int index) {
        return ((int) variableBits.get(index) & STAND_IN) != 0;
    }

    boolean replacesRow(int index) {
        return ((int) rowBits.get(index) & STAND_IN) != 0;
    }

    void addTo(Model model, List<Variable> variables) {
        IntDoubleHashMap numbers = file.variableSuffix("sosno");
        Map<Integer, List<Variable>> stated = new TreeMap<>();
        Map<Integer, List<Variable>> derived = new TreeMap<>();
        for (Variable variable : variables) {
            join(stated, (int) numbers.get(variable.index()), variable);
            int bits = replacesVariable(variable.index()) ? 0 : (int) variableBits.get(variable.index());
            join(derived, (bits & TYPE_TWO) != 0 ? -(bits >>> FLAG_BITS) : bits >>> FLAG_BITS, variable);
        }
        add(model, "sosno", stated, file.variableSuffix("ref"));
        add(model, "sos", derived, file.variableSuffix("sosref"));
    }

    private static void join(Map<Integer, List<Variable>> sets, int number, Variable variable) {
        if (number != 0) {
            sets.computeIfAbsent(number, absent -> new ArrayList<>()).add(variable);
        }
    }

    private static void add(Model model, String suffix, Map<Integer, List<Variable>> sets, IntDoubleHashMap weights) {
        sets.forEach((number, members) -> {
            members.sort(Comparator.comparingDouble(member -> weights.get(member.index())));
            model.add(suffix + "[" + number + "]", new Sos(number < 0 ? 2 : 1, members));
        });
    }
}
