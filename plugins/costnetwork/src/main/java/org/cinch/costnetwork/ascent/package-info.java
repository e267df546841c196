/**
 * The general scheme of Dlask and Werner, which raises a dual bound with any set of propagation rules.
 *
 * <p>The reported bound is computed afresh from the dual point and the input, with every rounding outwards, so errors
 * in the ascent can weaken it but not falsify it. With infinite bounds, they can make a better dual point unprovable,
 * and an earlier one is then reported.
 */
@NullMarked
package org.cinch.costnetwork.ascent;

import org.jspecify.annotations.NullMarked;
