package org.cinch.interval.system;

import org.cinch.interval.arithmetic.Interval;

/** Narrows a box of a {@link ConstraintNetwork}, and keeps every point of it that meets the conditions. */
@FunctionalInterface
public interface Contractor {
    /** Returns false if there is no such point; the box is then of no further use. */
    boolean contract(Interval[] box);
}
