/**
 * The interior-point method as a start for the simplex method, and the choice between the two.
 *
 * <p>It serves the first LP of each search. If the barrier fails, finds a ray or has no room for its factor, the
 * simplex method goes on from where it was, so infeasibility and unboundedness are always that method's verdicts. In a
 * race, the other threads' work counts in no limit or statistic.
 */
@NullMarked
package org.cinch.barrier.start;

import org.jspecify.annotations.NullMarked;
