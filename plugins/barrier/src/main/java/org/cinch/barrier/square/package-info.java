/** The constraint that bounds one square, with its outer approximation and its heuristics. */
@NullMarked
package org.cinch.barrier.square;

import org.jspecify.annotations.NullMarked;
