package org.cinch.model;

import java.util.Map;

/** A value for each variable. */
@FunctionalInterface
public interface Assignment {
    /** The variable's value. */
    double value(Variable variable);

    /** The values of the columns that pricers have generated, zeros aside. */
    default Map<Column, Double> columns() {
        return Map.of();
    }
}
