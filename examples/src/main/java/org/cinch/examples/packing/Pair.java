package org.cinch.examples.packing;

import java.util.BitSet;
import java.util.function.Predicate;
import org.cinch.model.Column;

/** Ryan and Foster's branching decision: two items share a bin, or they don't. The pricer can honour either. */
record Pair(int first, int second, boolean together) implements Predicate<Column> {
    @Override
    public boolean test(Column column) {
        BitSet items = ((Bin) column).items();
        return together ? items.get(first) == items.get(second) : !(items.get(first) && items.get(second));
    }
}
