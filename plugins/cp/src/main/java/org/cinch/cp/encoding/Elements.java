package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.element.Lookup;
import org.cinch.cp.element.Selection;
import org.cinch.model.Variable;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Encodes the element constraints. */
final class Elements {
    /** An index with more values into an array of constants gets no literals for that alone. */
    private static final int MOST_INDICES = 2000;

    private Elements() {}

    /** Whether a table lists an array of constants by its indices, so many of them that bounds serve better. */
    static boolean isWideArray(Table table, Encoding encoding) {
        if (table.variables().size() != 2 || table.tupleCount() <= MOST_INDICES) {
            return false;
        }
        for (int tuple = 0; tuple < table.tupleCount(); tuple++) {
            if (table.entry(tuple, 0) != table.entry(0, 0) + tuple) {
                return false;
            }
        }
        Variable variable = table.variables().get(0);
        ValueLiterals index = encoding.of(variable);
        index.restrict(ValueSet.range(table.entry(0, 0), table.entry(table.tupleCount() - 1, 0)));
        return index.size() > MOST_INDICES
                && !index.isEnumerated()
                && !variable.equals(table.variables().get(1));
    }

    static void addLookup(Table array, Encoding encoding) {
        long[] entries = new long[array.tupleCount()];
        Arrays.setAll(entries, tuple -> array.entry(tuple, 1));
        LongSummaryStatistics range = Arrays.stream(entries).summaryStatistics();
        Variable result = array.variables().get(1);
        encoding.of(result).restrict(ValueSet.range(range.getMin(), range.getMax()));
        encoding.onBounds.add(new Lookup(result, array.variables().get(0), array.entry(0, 0), entries));
    }

    /** With constant entries it is a table, and with a constant result each choice implies a value. */
    static void add(Element element, Encoding encoding) {
        ValueLiterals result = encoding.of(element.result());
        ValueLiterals index = encoding.of(element.index());
        index.restrict(ValueSet.range(
                element.first(), element.first() + (element.entries().size() - 1L)));
        long[] indices = index.values();
        List<Variable> entries = new ArrayList<>();
        long[] lowers = new long[indices.length];
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        boolean isConstant = true;
        for (int position = 0; position < indices.length; position++) {
            entries.add(element.entries().get((int) (indices[position] - element.first())));
            ValueLiterals entry = encoding.of(entries.get(position));
            if (entry.size() == 0) {
                return;
            }
            lowers[position] = entry.domain().lower(0);
            least = Math.min(least, lowers[position]);
            most = Math.max(most, entry.domain().upper(entry.domain().rangeCount() - 1));
            isConstant &= entry.size() == 1;
        }
        if (isConstant) {
            Diagram.Entries table = (tuple, position) -> position == 0 ? indices[tuple] : lowers[tuple];
            DiagramClauses.add(Diagram.of(List.of(index, result), indices.length, table), encoding.formula);
            return;
        }
        result.restrict(ValueLiterals.covering(least, most));
        IntArrayList choices = new IntArrayList(indices.length);
        for (long value : indices) {
            choices.add(index.equal(value));
        }
        if (result.size() == 1) {
            for (int position = 0; position < indices.length; position++) {
                int matches =
                        encoding.of(entries.get(position)).equal(result.domain().lower(0));
                encoding.formula.addClause(Literals.negation(choices.get(position)), matches);
            }
        } else {
            encoding.add(choices, literals -> new Selection(element.result(), entries, literals));
        }
    }
}
