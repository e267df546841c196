/** Heuristics that steer the LP towards an integral point by changing its objective (Achterberg 2007, 9.3). */
@NullMarked
package org.cinch.mip.heuristic.pump;

import org.jspecify.annotations.NullMarked;
