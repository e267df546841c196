package org.cinch.model;

import java.util.Map;

/**
 * A nonnegative variable that a pricer generates during the solve. It occurs only in {@link ModifiableRow}s. Equal
 * columns are the same variable, so a record makes a good one.
 */
public interface Column {
    /** The objective coefficient. */
    double cost();

    /** The coefficient in each row in which it has one. */
    Map<ModifiableRow, Double> coefficients();

    /** Whether it must take a whole value. */
    default boolean isInteger() {
        return true;
    }

    /** The total cost of some columns at the given values. */
    static double totalCost(Map<Column, Double> values) {
        double total = 0;
        for (Map.Entry<Column, Double> column : values.entrySet()) {
            total += column.getKey().cost() * column.getValue();
        }
        return total;
    }
}
