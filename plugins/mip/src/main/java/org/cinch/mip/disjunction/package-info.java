/**
 * Handlers that replace big-M rows by branching: indicators, special ordered sets and semi-continuous variables.
 *
 * <p>Sets of type 1 serve complementarity too, with bounds of any sign or none. A variable without a bound gets no
 * cuts, so large complementarity problems rest on branching alone.
 */
@NullMarked
package org.cinch.mip.disjunction;

import org.jspecify.annotations.NullMarked;
