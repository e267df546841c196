package org.cinch.model;

import java.util.Map;
import org.cinch.numerics.Tolerances;

/** A value for each variable. One that the solver hands to a callback never changes, so it may be kept. */
@FunctionalInterface
public interface Assignment {
    /** The variable's value. */
    double value(Variable variable);

    /** How exactly a constraint should ask to be satisfied. */
    default Tolerances tolerances() {
        return Tolerances.DEFAULT;
    }

    /** The values of the columns that pricers have generated, zeros aside. */
    default Map<Column, Double> columns() {
        return Map.of();
    }
}
