/** Hands a convex quadratic problem to the barrier, or restates it in squares for the search. */
@NullMarked
package org.cinch.barrier.quadratic;

import org.jspecify.annotations.NullMarked;
