package org.cinch.cp.literal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.cinch.model.Assignment;
import org.cinch.model.Variable;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** A list of literals, as a constraint holds them: by variable, since columns change from search to search. */
public final class LiteralList {
    private final List<Variable> variables;
    /** {@link Literals} with positions among the variables for columns. */
    private final int[] literals;

    /** Makes the list of some {@link Literals}, given the variable of each column. */
    public LiteralList(int[] byColumn, IntFunction<Variable> variableOf) {
        List<Variable> distinct = new ArrayList<>();
        IntIntHashMap positions = new IntIntHashMap();
        literals = new int[byColumn.length];
        for (int entry = 0; entry < literals.length; entry++) {
            int column = Literals.variable(byColumn[entry]);
            int position = positions.getIfAbsentPut(column, distinct.size());
            if (position == distinct.size()) {
                distinct.add(variableOf.apply(column));
            }
            literals[entry] = Literals.of(position, Literals.isPositive(byColumn[entry]));
        }
        variables = Collections.unmodifiableList(distinct);
    }

    public int size() {
        return literals.length;
    }

    /** The binary variables, each once. */
    public List<Variable> variables() {
        return variables;
    }

    /** The binary variables, followed by others. */
    public List<Variable> variablesAnd(List<Variable> others) {
        List<Variable> all = new ArrayList<>(variables);
        all.addAll(others);
        return all;
    }

    public boolean isTrue(int entry, Assignment values) {
        int literal = literals[entry];
        return values.value(variables.get(Literals.variable(literal))) > 0.5 == Literals.isPositive(literal);
    }

    /** The {@link Literals} in a search, given columns that begin with those of the {@link #variables()}. */
    public int[] resolve(int[] columns) {
        int[] resolved = new int[literals.length];
        for (int entry = 0; entry < literals.length; entry++) {
            int literal = literals[entry];
            resolved[entry] = Literals.of(columns[Literals.variable(literal)], Literals.isPositive(literal));
        }
        return resolved;
    }
}
