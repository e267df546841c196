package org.cinch.examples.packing;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cinch.model.Column;
import org.cinch.model.ModifiableRow;

/**
 * One way to fill a bin.
 *
 * @param items the items in it
 * @param rows the row of every item
 */
public record Bin(BitSet items, List<ModifiableRow> rows) implements Column {
    @Override
    public double cost() {
        return 1;
    }

    @Override
    public Map<ModifiableRow, Double> coefficients() {
        return items.stream().boxed().collect(Collectors.toMap(rows::get, item -> 1.0));
    }
}
