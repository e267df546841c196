/** The interior-point method for linear and convex quadratic programs. Start at {@link org.cinch.barrier.Barrier}. */
@NullMarked
package org.cinch.barrier;

import org.jspecify.annotations.NullMarked;
