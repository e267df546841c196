package org.cinch.ampl.nl;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/**
 * The bounds of all variables, or the sides of all rows.
 *
 * @param lower one for each, or minus infinity
 * @param upper one for each, or infinity
 */
public record Intervals(DoubleArrayList lower, DoubleArrayList upper) {
    Intervals() {
        this(new DoubleArrayList(), new DoubleArrayList());
    }
}
