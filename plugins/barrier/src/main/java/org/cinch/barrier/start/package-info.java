/** The interior-point method as a start for the simplex method, and the choice between the two. */
@NullMarked
package org.cinch.barrier.start;

import org.jspecify.annotations.NullMarked;
