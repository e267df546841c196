package org.cinch.ampl.nl;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The linear part of a row or an objective. It lists the variables of the expression too, if need be with zeros.
 *
 * @param variables their numbers
 * @param coefficients one for each
 */
public record LinearEntries(IntArrayList variables, DoubleArrayList coefficients) {
    LinearEntries() {
        this(new IntArrayList(), new DoubleArrayList());
    }
}
