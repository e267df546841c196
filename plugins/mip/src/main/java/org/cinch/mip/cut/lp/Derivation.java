package org.cinch.mip.cut.lp;

import org.cinch.plugin.Cuts;

/** A way to get a cut out of a sum of rows. */
@FunctionalInterface
public interface Derivation {
    /** Offers the best cut that follows from {@code equation = 0}, and returns whether it became a candidate. */
    boolean derive(LinearForm equation, Cuts cuts);
}
