package org.cinch.cp.constraint;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cinch.cp.argument.Integers;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.Variable;

/** Some integer variables take the values of one of a list of tuples. */
public final class Table implements Constraint {
    private final List<Variable> variables;
    /** The tuples, one after another. */
    private final long[] entries;

    private final int tupleCount;

    /** Copies the tuples, each of which has a value for each variable. */
    public Table(List<Variable> variables, long[][] tuples) {
        this.variables = Integers.integers(variables);
        tupleCount = tuples.length;
        entries = new long[Math.multiplyExact(tupleCount, variables.size())];
        for (int tuple = 0; tuple < tupleCount; tuple++) {
            if (tuples[tuple].length != variables.size()) {
                throw new IllegalArgumentException("tuple " + tuple + " has " + tuples[tuple].length + " values for "
                        + variables.size() + " variables");
            }
            for (int position = 0; position < variables.size(); position++) {
                entries[tuple * variables.size() + position] = Integers.exact(tuples[tuple][position]);
            }
        }
    }

    /** The {@link Element} constraint for an array of constants, whose entries are numbered from the first index. */
    public static Table element(Variable result, Variable index, int first, long... entries) {
        long[][] tuples = new long[entries.length][];
        for (int position = 0; position < entries.length; position++) {
            tuples[position] = new long[] {(long) first + position, entries[position]};
        }
        return new Table(List.of(index, result), tuples);
    }

    /** The number of tuples. */
    public int tupleCount() {
        return tupleCount;
    }

    /** A tuple's value for the variable at a position. */
    public long entry(int tuple, int position) {
        return entries[tuple * variables.size() + Objects.checkIndex(position, variables.size())];
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public boolean isSatisfied(Assignment values) {
        long[] point = new long[variables.size()];
        for (int position = 0; position < point.length; position++) {
            point[position] = Integers.value(variables.get(position), values);
        }
        for (int tuple = 0; tuple < tupleCount; tuple++) {
            if (Arrays.equals(point, 0, point.length, entries, tuple * point.length, (tuple + 1) * point.length)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return "Table[variables=" + variables + ", entries=" + Arrays.toString(entries) + "]";
    }
}
