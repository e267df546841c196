package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.List;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.cp.element.Selection;
import org.cinch.model.Variable;
import org.cinch.search.Literals;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Encodes the element constraint on an array of variables. */
final class Elements {
    private Elements() {}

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
