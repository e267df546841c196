/**
 * Intervals of real numbers, and operations on them whose results hold every exact result.
 *
 * <p>They rely on IEEE 754, and on {@code java.lang.Math} keeping its promise of one unit in the last place.
 */
@NullMarked
package org.cinch.interval.arithmetic;

import org.jspecify.annotations.NullMarked;
