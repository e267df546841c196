/**
 * Hands a convex quadratic problem to the barrier, or restates it in squares for the search.
 *
 * <p>There is no crossover: values near a binding bound are put on it, but where optima tie the answer lies between
 * them. Infeasibility is the verdict of the simplex method on the linear rows, or that of the search.
 */
@NullMarked
package org.cinch.barrier.quadratic;

import org.jspecify.annotations.NullMarked;
