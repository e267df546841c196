/**
 * The separators: which source of rows is paired with which way to derive a cut, and how much work each gets.
 *
 * <p>A separator pairs a {@code CutFinder}, which chooses sums of rows, with a {@code Derivation}, which gets a cut out
 * of one sum. A new {@code Rounding} therefore works on every kind of sum. All use global bounds and rows only, so
 * their cuts hold in the whole tree, are pooled, and survive restarts. Rounding errors are tracked with each sum, and
 * the side is relaxed by them before rounding and again after.
 *
 * <p>There are no lift-and-project cuts. Mixing takes the bounds of binaries only. Flow paths are exact for lot sizing
 * with one level and no capacities or backlogging, and a heuristic otherwise. A cut set is passed over if an arc
 * without a link crosses its boundary.
 */
@NullMarked
package org.cinch.mip.cut;

import org.jspecify.annotations.NullMarked;
